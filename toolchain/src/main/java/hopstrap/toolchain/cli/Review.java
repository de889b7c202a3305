package hopstrap.toolchain.cli;

import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.snapshot.Result;
import hopstrap.toolchain.snapshot.TestCase;
import hopstrap.toolchain.snapshot.Verdict;
import java.nio.file.Path;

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

  Review(TestDisplay display, Policy policy) {
    this.display = display;
    this.policy = policy;
  }

  Result settle(TestCase test, Result result, Workspace files) {
    if (!result.canBeApproved() || policy != Policy.APPROVE) {
      display.show(result);
    }
    if (!result.canBeApproved() || !agrees("Approve it?")) {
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
    if (policy != Policy.ASK || !agrees("Remove it?")) {
      return orphan;
    }
    files.delete(snapshot);
    return new Result(snapshot, Verdict.REMOVED, "");
  }

  private boolean agrees(String question) {
    if (policy != Policy.ASK) {
      return policy == Policy.APPROVE;
    }
    char answer = display.ask(question);
    if (answer == 'a' || answer == 'q') {
      policy = answer == 'a' ? Policy.APPROVE : Policy.LEAVE;
    }
    return answer == 'y' || answer == 'a';
  }
}
