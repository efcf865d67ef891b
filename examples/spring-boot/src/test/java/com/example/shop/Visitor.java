package com.example.shop;

import com.example.shop.ChatController.Line;
import com.example.shop.ChatController.NewLine;
import com.example.shop.ChatController.NewRoom;
import com.example.shop.ChatController.Room;
import com.example.shop.SignUpController.SignUp;
import java.util.List;
import java.util.UUID;
import org.springframework.web.client.RestClient;

/** One person who calls the shop over HTTP. */
final class Visitor {
  private static final String PASSWORD = "correct horse";

  private final String name;
  private final RestClient anonymous;
  private final RestClient http;

  Visitor(String port, String name) {
    this.name = name;
    anonymous = RestClient.create("http://127.0.0.1:" + port);
    http = anonymous.mutate().defaultHeaders(all -> all.setBasicAuth(name, PASSWORD)).build();
  }

  Visitor signUp() {
    anonymous
        .post()
        .uri("/customers")
        .body(new SignUp(name, PASSWORD))
        .retrieve()
        .toBodilessEntity();
    return this;
  }

  UUID createRoom(String title) {
    return http.post().uri("/rooms").body(new NewRoom(title)).retrieve().body(Room.class).id();
  }

  void join(UUID room) {
    http.put().uri("/rooms/{room}/members/me", room).retrieve().toBodilessEntity();
  }

  void send(UUID room, String text) {
    http.post()
        .uri("/rooms/{room}/messages", room)
        .body(new NewLine(text))
        .retrieve()
        .toBodilessEntity();
  }

  List<Line> latest(UUID room) {
    return List.of(http.get().uri("/rooms/{room}/messages", room).retrieve().body(Line[].class));
  }
}
