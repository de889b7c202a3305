package hopstrap.toolchain.cli;

import static hopstrap.toolchain.cli.TestDisplay.Answer.ALL;
import static hopstrap.toolchain.cli.TestDisplay.Answer.NO;
import static hopstrap.toolchain.cli.TestDisplay.Answer.QUIT;
import static hopstrap.toolchain.cli.TestDisplay.Answer.YES;

import hopstrap.toolchain.cli.TestDisplay.Answer;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.snapshot.Result;
import hopstrap.toolchain.snapshot.TestCase;
import hopstrap.toolchain.snapshot.Verdict;
import java.nio.file.Path;
import java.util.List;

/** Shows each result of a round of tests, and approves it or asks whether to. */
final class Review {
  /** What is done with a result that differs. */
  enum Policy {
    LEAVE,
    ASK,
    APPROVE
  }

  private final TestDisplay display;
  private Policy policy;
  private boolean asksOfOrphans;

  Review(TestDisplay display, Policy policy) {
    this.display = display;
    this.policy = policy;
    this.asksOfOrphans = policy == Policy.ASK;
  }

  Result settle(TestCase test, Result result, Workspace files) {
    if (!result.canBeApproved() || policy != Policy.APPROVE) {
      display.show(result);
    }
    if (!result.canBeApproved() || !approves()) {
      return result;
    }
    Result approved = Result.approve(test, files);
    display.show(approved);
    return approved;
  }

  /** A snapshot is removed only when the user says so of that very one. */
  Result settleOrphan(Path snapshot, Workspace files) {
    Result orphan = Result.orphan(snapshot);
    display.show(orphan);
    if (!asksOfOrphans || ask("Remove it?", List.of(YES, NO, QUIT)) != YES) {
      return orphan;
    }
    files.delete(snapshot);
    return new Result(snapshot, Verdict.REMOVED, "");
  }

  private boolean approves() {
    if (policy == Policy.ASK && ask("Approve it?", List.of(YES, NO, ALL, QUIT)) == YES) {
      return true;
    }
    return policy == Policy.APPROVE;
  }

  private Answer ask(String question, List<Answer> offered) {
    Answer answer = display.ask(question, offered);
    if (answer == ALL) {
      policy = Policy.APPROVE;
    } else if (answer == QUIT) {
      policy = Policy.LEAVE;
      asksOfOrphans = false;
    }
    return answer;
  }
}
