package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.SecondFactor;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import java.util.List;

/** The caller's second factor. */
record SecondFactorRoutes(Accounts accounts) {
  record SetupJson(String secret, String otpauthUrl) {}

  record CodesJson(List<String> codes) {}

  record RemainingJson(int remainingCodes) {}

  void addTo(Routes routes) {
    routes.post("/api/v1/auth/2fa/setup", this::setUp);
    routes.post("/api/v1/auth/2fa/enable", this::enable);
    routes.post("/api/v1/auth/2fa/disable", this::disable);
    routes.post("/api/v1/auth/2fa/recovery-codes/regenerate", this::renew);
    routes.get("/api/v1/auth/2fa/recovery-codes/status", this::remaining);
  }

  private Reply setUp(Actor caller, Request request) {
    var setup = factor(request).setUp();
    return Reply.ok(new SetupJson(setup.secret(), setup.url()));
  }

  private Reply enable(Actor caller, Request request) {
    factor(request).enable(request.body().string("code"));
    return NoticeJson.ok("2FA is on. Generate recovery codes now, and keep them safe.");
  }

  private Reply disable(Actor caller, Request request) {
    factor(request).disable(request.body().string("code"));
    return NoticeJson.ok("2FA is off.");
  }

  private Reply renew(Actor caller, Request request) {
    return Reply.ok(
        new CodesJson(factor(request).renewRecoveryCodes(request.body().string("code"))));
  }

  private Reply remaining(Actor caller, Request request) {
    return Reply.ok(new RemainingJson(factor(request).recoveryCodesLeft()));
  }

  private SecondFactor factor(Request request) {
    return accounts.of(request.caller(), request.device()).secondFactor();
  }
}
