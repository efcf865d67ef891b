package com.example.shop;

import chat.parlor.Parlor;
import chat.parlor.jdbi.JdbiStorage;
import java.time.Clock;
import javax.sql.DataSource;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Parlor on the shop's own database. */
@Configuration
class ChatConfiguration {
  /**
   * Flyway goes first, since it refuses a schema that has tables and no history. Spring closes this
   * before the pool.
   */
  @Bean
  @DependsOnDatabaseInitialization
  Parlor parlor(DataSource dataSource, Clock clock) {
    return Parlor.builder().storage(JdbiStorage.of(dataSource)).clock(clock).build();
  }
}
