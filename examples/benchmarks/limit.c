/* What the machine can do: three of the benchmarks as fused loops for the compiler to vectorize.
   Usage: limit WORK. Prints the best CPU seconds of a run, and then the run's result. */
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { CELLS = 1000, FIELD_STEPS = 256, INSTAR_STEPS = 64 };
enum { TRIALS = 2048, TRIAL_CELLS = 7, TRIAL_STEPS = 1000, LANES = 64 };

static double input[TRIALS * TRIAL_CELLS];
static double activity[CELLS], sent[CELLS], weight[CELLS][CELLS], total_of_trials;

static inline double sigmoid(double x) {
  double square = fmax(x, 0) * fmax(x, 0);
  return square / (0.25 * 0.25 + square);
}

static inline double field_rate(double x, double own_input, double own_signal, double all_signals) {
  return own_input + own_signal - x * (0.1 + own_input + all_signals);
}

static void field(void) {
  double pooled = 0;
  for (int i = 0; i < CELLS; i++) pooled += sent[i];
  for (int step = 0; step < FIELD_STEPS; step++) {
    double gathered = 0;
    for (int i = 0; i < CELLS; i++) {
      activity[i] += 0.001 * field_rate(activity[i], input[i], sent[i], pooled);
      sent[i] = sigmoid(activity[i]);
      gathered += sent[i];
    }
    pooled = gathered;
  }
}

static void instar(void) {
  for (int step = 0; step < INSTAR_STEPS; step++) {
    for (int target = 0; target < CELLS; target++) {
      double *row = weight[target], learning = 0.001 * activity[target], filtered = 0;
      for (int source = 0; source < CELLS; source++) {
        filtered += row[source] * input[source];
        row[source] += learning * (input[source] - row[source]);
      }
      activity[target] += 0.001 * (filtered / CELLS - activity[target]);
    }
  }
}

static double batch_of_trials(const double *inputs) {
  double x[TRIAL_CELLS][LANES] = {{0}}, own[TRIAL_CELLS][LANES], signal[TRIAL_CELLS][LANES];
  for (int k = 0; k < TRIAL_CELLS * LANES; k++) own[k % TRIAL_CELLS][k / TRIAL_CELLS] = inputs[k];
  for (int step = 0; step < TRIAL_STEPS; step++) {
    double pooled[LANES] = {0};
    for (int cell = 0; cell < TRIAL_CELLS; cell++) {
      for (int lane = 0; lane < LANES; lane++) {
        signal[cell][lane] = sigmoid(x[cell][lane]);
        pooled[lane] += signal[cell][lane];
      }
    }
    for (int cell = 0; cell < TRIAL_CELLS; cell++) {
      for (int lane = 0; lane < LANES; lane++) {
        x[cell][lane] +=
            0.01 * field_rate(x[cell][lane], own[cell][lane], signal[cell][lane], pooled[lane]);
      }
    }
  }
  double total = 0;
  for (int k = 0; k < TRIAL_CELLS * LANES; k++) total += x[k / LANES][k % LANES];
  return total;
}

static void field_trials(void) {
  total_of_trials = 0;
  for (int first = 0; first < TRIALS; first += LANES) {
    total_of_trials += batch_of_trials(input + first * TRIAL_CELLS);
  }
}

static double cpu_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

int main(int count, char **words) {
  const char *name = count == 2 ? words[1] : "";
  void (*work)(void) = !strcmp(name, "field") ? field
                       : !strcmp(name, "instar") ? instar
                       : !strcmp(name, "fieldTrials") ? field_trials
                       : NULL;
  if (!work) return 2;
  for (int i = 0; i < TRIALS * TRIAL_CELLS; i++) input[i] = 0.5 + 0.4 * sin(i);
  for (int k = 0; k < CELLS * CELLS; k++) {
    weight[k / CELLS][k % CELLS] = 0.1 + 0.05 * ((k % CELLS + 3 * (k / CELLS)) % 11);
  }

  work();
  double first[CELLS], best = 1e9;
  memcpy(first, activity, sizeof first);
  for (double begun = cpu_seconds(); cpu_seconds() < begun + 1;) {
    double before = cpu_seconds();
    work();
    best = fmin(best, cpu_seconds() - before);
  }

  printf("%.9g\n", best);
  if (work == field_trials) printf("%.17g\n", total_of_trials);
  else for (int i = 0; i < CELLS; i++) printf("%.17g\n", first[i]);
}
