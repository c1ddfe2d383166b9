<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder><pattern>%d{HH:mm:ss.SSS} %-5level %msg%n</pattern></encoder>
  </appender>
  <root level="WARN"><appender-ref ref="stderr"/></root>
  <logger name="io.sasim.broker" level="INFO"/>
  <logger name="io.sasim.bus" level="INFO"/>
  <!-- These report, at length, what sasim then says in one line: a failed start, or a broker that is away. -->
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.diagnostics" level="OFF"/>
  <logger name="org.springframework.boot.web.server.servlet.context" level="OFF"/>
  <logger name="org.apache.activemq" level="OFF"/>
  <logger name="org.springframework.web.servlet.PageNotFound" level="OFF"/>
</configuration>
