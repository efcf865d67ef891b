<!-- The log of a host, for the servers that tests start in their own process. -->
<configuration>
  <appender name="host" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{20} %message%n</pattern>
    </encoder>
  </appender>
  <logger name="org.eclipse.jetty.http.HttpParser" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="host"/>
  </root>
</configuration>
