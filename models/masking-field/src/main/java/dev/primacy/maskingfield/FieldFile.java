package dev.primacy.maskingfield;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.SaveFormat;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A field as a file: its modes, its parameters by name, its items and its chunks. */
final class FieldFile {
  private static final SaveFormat FORMAT = SaveFormat.of("masking field", 1, 256 << 20);

  private FieldFile() {}

  static void save(MaskingField field, Path file) {
    if (field.circuit.suppliedSurround != null) {
      throw new PrimacyException("a field with a surround of your own cannot be saved");
    }
    FORMAT.save(file, out -> write(field, out));
  }

  static MaskingField load(Path file) {
    return FORMAT.load(
        file,
        (in, version) -> {
          try {
            return read(in);
          } catch (PrimacyException e) {
            throw new PrimacyException(file + " is damaged: " + e.getMessage(), e);
          }
        });
  }

  private static void write(MaskingField field, DataOutputStream out) throws IOException {
    out.writeBoolean(field.isDeferred());
    out.writeBoolean(field.sleeps());
    Map<String, Double> parameters = field.parameters().asMap();
    out.writeInt(parameters.size());
    for (var parameter : parameters.entrySet()) {
      out.writeUTF(parameter.getKey());
      out.writeDouble(parameter.getValue());
    }
    writeTexts(out, field.items());
    out.writeInt(field.size());
    for (Chunk chunk : field.chunks()) {
      writeTexts(out, chunk.symbols());
      SaveFormat.writeDoubles(out, chunk.weights);
      writeTexts(out, chunk.owner);
      writeTexts(out, chunk.words());
    }
  }

  private static MaskingField read(DataInputStream in) throws IOException {
    boolean deferred = in.readBoolean();
    boolean sleeping = in.readBoolean();
    var parameters = Settings.DEFAULTS;
    for (int left = SaveFormat.readCount(in, Double.BYTES); left > 0; left--) {
      parameters = parameters.with(in.readUTF(), in.readDouble());
    }
    var growth = new Growth(readTexts(in), List.of());
    for (int left = SaveFormat.readCount(in, 4 * Integer.BYTES); left > 0; left--) {
      // Taken from the table, so that all chunks share one string per symbol.
      List<String> symbols = growth.items.symbolsOf(growth.items.add(readTexts(in)));
      double[] weights = SaveFormat.readDoubles(in);
      List<String> owner = readTexts(in);
      growth.addChunk(symbols, weights, owner.equals(symbols) ? symbols : owner, readTexts(in));
    }
    return new MaskingField.Builder(growth, parameters)
        .deferred(deferred)
        .sleeping(sleeping)
        .build();
  }

  private static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
  }

  private static List<String> readTexts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = SaveFormat.readCount(in, Short.BYTES); left > 0; left--) {
      texts.add(in.readUTF());
    }
    return List.copyOf(texts);
  }
}
