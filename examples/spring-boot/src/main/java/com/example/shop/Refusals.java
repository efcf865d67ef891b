package com.example.shop;

import chat.parlor.domain.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Turns whatever Parlor will not do into the shop's kind of error. */
@RestControllerAdvice
class Refusals {
  @ExceptionHandler
  ProblemDetail refused(Refusal refusal) {
    var problem = ProblemDetail.forStatusAndDetail(status(refusal), refusal.getMessage());
    problem.setProperty("code", refusal.code());
    return problem;
  }

  private static HttpStatus status(Refusal refusal) {
    return switch (refusal.kind()) {
      case FORBIDDEN -> HttpStatus.FORBIDDEN;
      case NOT_FOUND -> HttpStatus.NOT_FOUND;
      case CONFLICT -> HttpStatus.CONFLICT;
      case TOO_MANY -> HttpStatus.TOO_MANY_REQUESTS;
      case UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
      default -> HttpStatus.BAD_REQUEST;
    };
  }
}
