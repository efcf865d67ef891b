package chat.parlor.http.internal.account;

import chat.parlor.Actor;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.SecondFactor;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import java.util.List;

/** The caller's second factor. */
record SecondFactorRoutes(Accounts accounts) {
  record SetupJson(String secret, String otpauthUrl, String qrCode) {}

  record CodesJson(List<String> codes) {}

  record RemainingJson(int remainingCodes) {}

  void addTo(Routes routes) {
    routes.post("/me/2fa/setup", this::setUp);
    routes.post("/me/2fa/enable", this::enable);
    routes.post("/me/2fa/disable", this::disable);
    routes.get("/me/2fa/recovery-codes", this::remaining);
    routes.post("/me/2fa/recovery-codes", this::renew);
  }

  private Reply setUp(Actor caller, Request request) {
    var setup = factor(request).setUp();
    return Reply.ok(new SetupJson(setup.secret(), setup.url(), QrCode.dataUrl(setup.url())));
  }

  private Reply enable(Actor caller, Request request) {
    return Reply.ok(new CodesJson(factor(request).enable(request.body().string("code"))));
  }

  private Reply disable(Actor caller, Request request) {
    factor(request).disable(request.body().string("code"));
    return Reply.noContent();
  }

  private Reply remaining(Actor caller, Request request) {
    return Reply.ok(new RemainingJson(factor(request).recoveryCodesLeft()));
  }

  private Reply renew(Actor caller, Request request) {
    return Reply.ok(
        new CodesJson(factor(request).renewRecoveryCodes(request.body().string("code"))));
  }

  private SecondFactor factor(Request request) {
    return accounts.of(request.caller(), request.device()).secondFactor();
  }
}
