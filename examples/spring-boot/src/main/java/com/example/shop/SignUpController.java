package com.example.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Makes customers. Parlor learns of each when they first chat. */
@RestController
class SignUpController {
  record SignUp(String name, String password) {}

  private final Customers customers;
  private final PasswordEncoder passwords;

  SignUpController(Customers customers, PasswordEncoder passwords) {
    this.customers = customers;
    this.passwords = passwords;
  }

  @PostMapping("/customers")
  @ResponseStatus(HttpStatus.CREATED)
  void signUp(@RequestBody SignUp form) {
    if (form.name() == null || !form.name().matches("\\w{1,32}")) {
      throw new ResponseStatusException(
          HttpStatus.BAD_REQUEST, "A name is 1 to 32 letters, digits or underscores.");
    }
    int length = form.password() == null ? 0 : form.password().getBytes(UTF_8).length;
    if (length < 8 || length > 72) {
      throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "A password is 8 to 72 bytes.");
    }
    try {
      customers.add(form.name(), passwords.encode(form.password()));
    } catch (DuplicateKeyException taken) {
      throw new ResponseStatusException(HttpStatus.CONFLICT, "That name is taken.");
    }
  }
}
