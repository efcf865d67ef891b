package com.example.shop;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The shop's own users, in its own table. */
@Repository
class Customers {
  record Customer(long id, String name, String passwordHash) {}

  private final JdbcClient jdbc;

  Customers(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  void add(String name, String passwordHash) {
    jdbc.sql("INSERT INTO customers (name, password_hash) VALUES (?, ?)")
        .params(name, passwordHash)
        .update();
  }

  Optional<Customer> named(String name) {
    return jdbc.sql("SELECT id, name, password_hash FROM customers WHERE name = ?")
        .param(name)
        .query(Customer.class)
        .optional();
  }
}
