package dev.viscobook.kernel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadCommandTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("oil.csv"), text);
  }

  @Test
  void printsTidyCsvAndSaysWhatItAssumed() throws IOException {
    Ran ran = Ran.command("read", file("Muestra;T (°C);Viscosidad (Pa·s)\n=A1;20;0,0015\n"));
    assertThat(ran.status()).isZero();
    assertThat(ran.out())
        .isEqualTo("component1,T_K,p_MPa,viscosity_mPa_s\n'=A1,293.15,0.101325,1.5\n");
    assertThat(ran.err()).contains("one atmosphere");
  }

  /** With no option, the arguments are not parsed. */
  @Test
  void anOptionThatSaysNothingChangesNothing() throws IOException {
    for (String text : List.of("T/K,η/cP\n300,1\n", "T/K,η/cP\n300,x\n310,2\n", "a,b\n1,2\n", "")) {
      Path file = file(text);
      assertThat(Ran.command("read", file)).isEqualTo(Ran.command("read", file, "--sheet="));
    }
    assertThat(Ran.command("read", "no\0file").status()).isEqualTo(2);
  }

  @Test
  void theOptionsThatARefusalNamesSettleIt() throws IOException {
    Path file = file("Temp;Flow;wt%\n20;1,234;50\n");
    assertThat(Ran.command("read", file).err()).contains("--unit 'Temp=UNIT'");
    assertThat(Ran.command("read", file, "--unit", "Temp=C").status()).isEqualTo(2);
    Ran ran =
        Ran.command(
            "read",
            file,
            "--unit",
            "Temp=C",
            "--column",
            "Flow=viscosity (cSt)",
            "--decimal",
            "comma",
            "--density",
            "0.5g/cm3",
            "-p",
            "20bar",
            "--components",
            "a + b",
            "--molar-masses",
            "100,300");
    assertThat(ran.out()).contains("\na,b,0.75,293.15,2,0.617,");
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path file = file("T/K,η/cP\n300,1\n");
    assertThat(Ran.command("read", file, "--out", file).status()).isEqualTo(2);
    assertThat(Files.readString(file)).isEqualTo("T/K,η/cP\n300,1\n");
  }
}
