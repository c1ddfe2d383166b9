package io.sasim.benchmarks.bare;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Spring Boot with one entity, one repository, one migration, and routes that do nothing. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class BareApplication {
    private final byte[] frame;

    BareApplication(@Value("${frame-bytes:0}") int frameBytes) {
        frame = new byte[frameBytes];
    }

    public static void main(String[] args) {
        String port = SpringApplication.run(BareApplication.class, args)
                .getEnvironment()
                .getProperty("local.server.port");
        System.out.println("ready at http://127.0.0.1:" + port);
    }

    @GetMapping("/empty")
    void empty(HttpServletResponse response) {
        response.setContentLength(0);
    }

    @GetMapping("/frame")
    void frame(HttpServletResponse response) throws IOException {
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setContentLength(frame.length);
        response.getOutputStream().write(frame);
    }
}
