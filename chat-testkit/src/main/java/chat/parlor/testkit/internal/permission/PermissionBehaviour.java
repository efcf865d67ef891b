package chat.parlor.testkit.internal.permission;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.testkit.internal.RefusalAssertions;
import chat.parlor.testkit.internal.permission.PermissionTable.Row;
import chat.parlor.testkit.internal.permission.Scene.Setting;
import chat.parlor.testkit.internal.permission.Scene.Standing;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Who may do what: every cell of {@code permissions.txt}. */
public abstract class PermissionBehaviour extends Behaviour {
  private final List<String> faults = new ArrayList<>();

  @ParameterizedTest
  @EnumSource
  void everyoneMayDoWhatTheTableSaysAndARefusalChangesNothing(Setting setting) {
    // The owner goes last, since nobody could follow a hand-over or a deletion.
    var standings = setting.standings().stream().sorted(Comparator.reverseOrder()).toList();
    var scene = new Scene(site, setting);
    for (var row : PermissionTable.rows()) {
      scene.renewTargets();
      for (var standing : standings) attempt(row, scene, setting, standing);
      if (Operations.upsetsTheScene(row.operation())) scene = new Scene(site, setting);
    }

    assertThat(faults).isEmpty();
  }

  private void attempt(Row row, Scene scene, Setting setting, Standing standing) {
    var expected = row.expected(setting, standing);
    if (expected.isEmpty()) return;
    String cell = row.operation() + " by " + standing;
    var call = new Operations(scene, scene.actor(standing)).prepare(row.operation());
    boolean refused = !expected.get().equals(RefusalAssertions.ACCEPTED);
    long before = refused ? scene.rev() : 0;

    String outcome = call.get();

    if (!outcome.equals(expected.get())) {
      faults.add("%s: %s, not %s".formatted(cell, outcome, expected.get()));
    } else if (refused && scene.rev() != before) {
      faults.add(cell + ": refused, but the rev moved");
    }
    if (outcome.equals(RefusalAssertions.ACCEPTED)) scene.renewTargets();
  }
}
