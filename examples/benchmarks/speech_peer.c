/* The streaming field of docs/speech.md as hand-written loops: a yardstick for time.
 *
 * The memory takes steps of 0.02. Within each, the chunks take semi-implicit steps that shrink with
 * the gain of the masking loop. A cell sleeps if bare items would beat it.
 *
 * Standard input, all numbers: symbols, words and phi; each word's frequency, length and phonemes;
 * then each stream's length and phonemes. Standard output: for each stream a line with the numbers
 * of the words heard (-1 for a bare item), and last the CPU seconds that the streams took. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { BANKS = 32, LONGEST = 33, RANKS = BANKS + LONGEST + 1, SYMBOLS = 64, LOOK_AHEAD = 4 };
enum { TICKS = 50, ELASTIC_FROM = 5 };
static const double RHO = 0.7, DECAY = 10, TAU = 4, ALPHA = 3, BETA = 1.3, C0 = 0.02, ETA = 10;
static const double BARE = 1.5, SLACK = 0.5, H = 1.0 / TICKS;

typedef struct {
  int word, size;
  double cost;
  unsigned char p[LONGEST], q[LONGEST];
} Chunk;

/* The awake cells, by start and then by chunk, in runs that cover the same ranks. */
typedef struct {
  int start, size, from, to;
} Run;
typedef struct {
  int runs, *chunk;
  double *c, *z, *inhibition;
  Run run[BANKS * LONGEST];
} Field;

static Chunk *chunks;
static int chunk_count, symbols;
static Field buffers[2], *field = buffers;

/* The banks in use, oldest first. */
static int held, sound[BANKS];
static double x[BANKS], a[BANKS][SYMBOLS], u, quiet, pause_signal;
static double tuning[BANKS][BANKS], occupancy[RANKS], mismatch[RANKS][SYMBOLS];
static double cover[RANKS], masking_below[RANKS], drive_below[RANKS], stiffness;

static double clip(double v) { return fmin(1, fmax(0, v)); }
static double penalty(double m) { return BETA * m * (1 + m) / 2; }

static double next_number(void) {
  double v;
  return scanf("%lf", &v) == 1 ? v : -1;
}

static int by_size(const void *one, const void *other) {
  const Chunk *l = one, *r = other;
  return l->size != r->size ? l->size - r->size : l->word - r->word;
}

static void read_lexicon(void) {
  symbols = next_number();
  int words = next_number();
  double phi = next_number(), total = 0, mean_log = 0;
  if (symbols > SYMBOLS) exit(2);
  chunks = calloc(3 * words + 1, sizeof *chunks);
  for (Chunk *w = chunks; w < chunks + words; w++) {
    w->word = chunk_count++;
    total += w->cost = next_number();
    mean_log += log(w->cost) / words;
    if ((w->size = next_number()) >= LONGEST) exit(2);
    for (int k = 0; k < w->size; k++) w->p[k] = w->q[k] = next_number();
  }
  for (Chunk *w = chunks; w < chunks + words; w++) {
    w->cost = 1 - phi + phi * log(total / w->cost) / (log(total) - mean_log);
    for (int stretch = -1; stretch <= 1 && w->size >= ELASTIC_FROM; stretch += 2) {
      Chunk *form = &chunks[chunk_count++];
      *form = (Chunk){.word = w->word, .size = w->size + stretch};
      form->cost = w->cost + (stretch < 0 ? 1.1 : 0.5);
      for (int k = 0; k < form->size; k++) {
        form->p[k] = w->p[k == form->size - 1 ? k - stretch : k];
        form->q[k] = w->p[k == 0 ? 0 : k - stretch];
      }
    }
  }
  chunks[chunk_count++] = (Chunk){.word = -1, .size = 1, .cost = BARE};
  qsort(chunks, chunk_count, sizeof *chunks, by_size);
  size_t most = (size_t)BANKS * chunk_count;
  for (Field *f = buffers; f < buffers + 2; f++) {
    f->chunk = malloc(most * sizeof(int));
    f->c = malloc(most * sizeof(double));
    f->z = malloc(most * sizeof(double));
    f->inhibition = malloc(most * sizeof(double));
  }
}

/* Chooses the awake cells. Unless the field is reset, those that were awake keep their state. */
static void wake(int reset) {
  Field *old = field;
  field = buffers + (old == buffers);
  field->runs = 0;
  int n = 0, old_run = 0;
  for (int start = 0; start < held; start++) {
    int at = 0, end = 0;
    for (; !reset && old_run < old->runs && old->run[old_run].start == start; old_run++) {
      if (end == 0) at = old->run[old_run].from;
      end = old->run[old_run].to;
    }
    Run *run = NULL;
    for (int j = 0; j < chunk_count; j++) {
      const Chunk *w = &chunks[j];
      int heard = w->size < held - start ? w->size : held - start, wrong = 0;
      for (int k = 0; k < heard; k++)
        wrong += (w->p[k] != sound[start + k]) & (w->q[k] != sound[start + k]);
      if (w->word >= 0 && w->cost + penalty(wrong) > BARE * heard + SLACK) continue;
      if (!run || run->size != w->size) {
        run = &field->run[field->runs++];
        *run = (Run){start, w->size, n, n};
      }
      while (at < end && old->chunk[at] < j) at++;
      int known = at < end && old->chunk[at] == j;
      field->chunk[n] = j;
      field->c[n] = known ? old->c[at] : -w->cost / (DECAY + w->cost);
      field->z[n] = known ? old->z[at] : 1;
      run->to = ++n;
    }
  }
  if (reset) memset(cover, 0, sizeof cover), stiffness = 0;
}

static void step_memory(int pulse) {
  if (pulse && held > 0) {
    int b = held - 1;
    double flow = ((1 - RHO) * u - RHO * x[b]) * (1 - exp(-100 * H));
    x[b] += flow, u -= flow;
    for (int p = 0; p < symbols; p++) a[b][p] += ((p == sound[b]) - a[b][p]) * (1 - exp(-20 * H));
  }
  double total = u;
  for (int b = 0; b < held; b++) total += x[b];
  double scale = 1 / (total + (1 - total) * exp(-100 * H));
  u *= scale;
  for (int b = 0; b < held; b++) x[b] *= scale;
  quiet = pulse ? quiet * exp(-20 * H) : 1 - (1 - quiet) * exp(-H);
  pause_signal = clip((quiet - 0.6) / 0.4);

  double open = clip(10 * total * scale - 9);
  for (int b = 0; b < held; b++) {
    double place = log(x[b] / (1 - RHO)) / log(RHO);
    for (int r = 0; r < held; r++) tuning[b][r] = clip(1.5 - 2 * fabs(place - r));
  }
  for (int r = 0; r < held; r++) {
    double v[SYMBOLS] = {0}, most = 0, sum = 0;
    for (int b = 0; b < held; b++)
      if (tuning[b][r] > 0)
        for (int p = 0; p < symbols; p++) v[p] += open * tuning[b][r] * a[b][p];
    for (int p = 0; p < symbols; p++) sum += v[p], most = fmax(most, v[p]);
    for (int p = 0; p < symbols; p++) mismatch[r][p] = most - v[p] + pause_signal * fmax(0, 1 - sum);
    occupancy[r] = sum;
    drive_below[r + 1] = drive_below[r] + ALPHA * sum;
  }
}

static int end_of(const Run *run) {
  return run->start + run->size < held ? run->start + run->size : held;
}

static void step_chunks(void) {
  for (const Run *run = field->run; run < field->run + field->runs; run++) {
    int heard = end_of(run) - run->start;
    for (int i = run->from; i < run->to; i++) {
      const Chunk *w = &chunks[field->chunk[i]];
      double m = pause_signal * (run->size - heard);
      for (int k = 0; k < heard; k++)
        m += fmin(mismatch[run->start + k][w->p[k]], mismatch[run->start + k][w->q[k]]);
      field->inhibition[i] = w->cost + (w->word < 0 ? 0 : penalty(m));
    }
  }
  double *restrict c = field->c, *restrict inhibition = field->inhibition;
  for (double left = H, dt; left > 1e-12; left -= dt) {
    dt = fmin(left, fmin(0.002, 1.5 / (1 + stiffness)));
    double k = dt / TAU, signal_edge[BANKS + 1] = {0}, gain_edge[BANKS + 1] = {0};
    for (int r = 0; r < held; r++)
      masking_below[r + 1] = masking_below[r] + ALPHA * occupancy[r] * cover[r];
    for (const Run *run = field->run; run < field->run + field->runs; run++) {
      int start = run->start, end = end_of(run);
      double drive = drive_below[end] - drive_below[start];
      double masking = masking_below[end] - masking_below[start], cubes = 0, signals = 0;
      for (int i = run->from; i < run->to; i++) {
        double against = inhibition[i] + masking;
        c[i] = (c[i] + k * (drive - against)) / (1 + k * (DECAY + drive + against));
        double y = fmax(c[i], 0) / C0;
        cubes += y * y * y, signals += y * y * y * y;
      }
      signal_edge[start] += signals, signal_edge[end] -= signals;
      gain_edge[start] += drive * cubes, gain_edge[end] -= drive * cubes;
    }
    double signal = 0, gain = 0;
    stiffness = 0;
    for (int r = 0; r < held; r++) {
      cover[r] = signal += signal_edge[r];
      stiffness = fmax(stiffness, 4 * (gain += gain_edge[r]) / C0 / TAU);
    }
  }
}

/* Steps the gates and the feedback, and returns the chunk whose gate has collapsed, if any. */
static const Chunk *resonate(void) {
  static double expected[BANKS][SYMBOLS];
  memset(expected, 0, held * sizeof expected[0]);
  const Chunk *winner = NULL;
  double lowest = 0.5, recovery = 1 - pause_signal;
  for (const Run *run = field->run; run < field->run + field->runs && run->start == 0; run++) {
    double pressure = pause_signal;
    for (int r = run->size + LOOK_AHEAD - 1; r < held; r++) pressure += occupancy[r];
    for (int i = run->from; i < run->to; i++) {
      const Chunk *w = &chunks[field->chunk[i]];
      double y = fmax(field->c[i], 0) / C0, resonance = y * y * y * y * pressure;
      for (int k = 0; resonance > 0 && w->word >= 0 && k < end_of(run); k++) {
        expected[k][w->p[k]] += resonance;
        if (w->q[k] != w->p[k]) expected[k][w->q[k]] += resonance;
      }
      field->z[i] = (field->z[i] + H * recovery) / (1 + H * (recovery + 2 * resonance));
      if (field->z[i] < lowest) lowest = field->z[i], winner = w;
    }
  }
  for (int b = 0; b < held; b++)
    for (int r = 0; r < held; r++) {
      double before = 0, after = 0;
      for (int p = 0; p < symbols && tuning[b][r] > 0; p++)
        if (a[b][p] > 0) {
          before += a[b][p];
          after += a[b][p] *= exp(fmin(50, H * ETA * tuning[b][r] * expected[r][p]));
        }
      for (int p = 0; p < symbols && after > 0; p++) a[b][p] *= before / after;
    }
  return winner;
}

static void erase(int items) {
  items = items < held ? items : held;
  held -= items;
  memmove(x, x + items, held * sizeof x[0]);
  memmove(a, a + items, held * sizeof a[0]);
  memmove(sound, sound + items, held * sizeof sound[0]);
  wake(1);
}

static void listen_to(const int *phonemes, int length) {
  held = 0, u = 1, quiet = 0;
  wake(1);
  for (int tick = 0; tick < length * TICKS || held > 0; tick++) {
    int pulse = tick < length * TICKS && tick % TICKS < TICKS / 2;
    if (pulse && tick % TICKS == 0) {
      if (held == BANKS) exit(2);
      x[held] = 0;
      memset(a[held], 0, sizeof a[0]);
      sound[held++] = phonemes[tick / TICKS];
      wake(0);
    }
    step_memory(pulse);
    step_chunks();
    const Chunk *winner = resonate();
    if (winner) printf("%d ", winner->word), erase(winner->size);
  }
  printf("\n");
}

int main(void) {
  read_lexicon();
  clock_t spent = 0;
  for (int length; (length = next_number()) > 0;) {
    int phonemes[length];
    for (int k = 0; k < length; k++) phonemes[k] = next_number();
    clock_t begun = clock();
    listen_to(phonemes, length);
    spent += clock() - begun;
  }
  printf("%.6f\n", (double)spent / CLOCKS_PER_SEC);
}
