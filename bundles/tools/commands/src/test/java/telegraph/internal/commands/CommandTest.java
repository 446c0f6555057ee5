package telegraph.internal.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import telegraph.api.InputException;
import telegraph.internal.parts.Kind;
import telegraph.internal.settings.CoreSettings;

class CommandTest {
  @Test
  void everyExampleParsesAsItsOwnCommand() {
    for (Command command : Command.values()) {
      assertEquals(command, Command.of(command.example().split(" ")[0]));
    }
  }

  @Test
  void aSlipGetsTheNearestCommand() {
    assertTrue(
        assertThrows(InputException.class, () -> Command.of("convrege"))
            .getMessage()
            .contains("'converge'"));
  }

  @Test
  void theKeysThatHelpShowsAreSettingsOfTheCoreOrOfAPart() {
    Set<String> known = new HashSet<>(Kind.keys());
    CoreSettings.ALL.forEach(setting -> known.add(setting.name()));
    known.addAll(List.of("cuts", "ordinates"));
    for (Command command : Command.values()) {
      assertTrue(known.containsAll(command.keys()), command.word());
    }
  }
}
