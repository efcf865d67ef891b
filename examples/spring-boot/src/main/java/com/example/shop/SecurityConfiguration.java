package com.example.shop;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.SecurityFilterChain;

/** The shop's own sign-in, of which Parlor knows nothing. */
@Configuration
class SecurityConfiguration {
  @Bean
  SecurityFilterChain security(HttpSecurity http) throws Exception {
    return http.authorizeHttpRequests(
            routes ->
                routes
                    .requestMatchers("/customers", "/error")
                    .permitAll()
                    .anyRequest()
                    .authenticated())
        .httpBasic(Customizer.withDefaults())
        // Each write is a PUT or takes JSON, and another site's page can send neither without CORS.
        .csrf(csrf -> csrf.disable())
        .build();
  }

  @Bean
  UserDetailsService signIns(Customers customers) {
    return name ->
        customers
            .named(name)
            .map(found -> User.withUsername(found.name()).password(found.passwordHash()).build())
            .orElseThrow(() -> new UsernameNotFoundException(name));
  }

  @Bean
  PasswordEncoder passwords() {
    return new BCryptPasswordEncoder();
  }
}
