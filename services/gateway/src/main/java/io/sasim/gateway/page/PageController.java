package io.sasim.gateway.page;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.server.ResponseStatusException;
import org.webjars.WebJarVersionLocator;

/** Serves the web page's files, which are the same for every server and hold nothing of a fabric. */
@Hidden
@RestController
public class PageController {
    private static final Pattern FILE = Pattern.compile("/page/((?:[a-z]+/)?[a-z0-9-]+\\.(js|css|svg))");
    private static final String FOLDER = "io/sasim/gateway/page/";
    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    /** The page can reach this server alone, and no string can become markup or code in it. */
    private static final String POLICY = String.join(
            "; ",
            "default-src 'none'",
            "script-src 'self'",
            "style-src 'self'",
            "img-src 'self'",
            "connect-src 'self'",
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'",
            "require-trusted-types-for 'script'",
            "trusted-types 'none'");

    PageController() {}

    /** Whether a path, as the client wrote it, is the page or could be one of its files. */
    public static boolean serves(String path) {
        return path.equals("/") || FILE.matcher(path).matches();
    }

    @GetMapping("/")
    void getPage(WebRequest request, HttpServletResponse response) throws IOException {
        send(FOLDER + "index.html", "text/html", request, response);
    }

    @GetMapping("/page/**")
    void getFile(HttpServletRequest servlet, WebRequest request, HttpServletResponse response) throws IOException {
        Matcher file = FILE.matcher(servlet.getRequestURI());
        if (!file.matches()) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
        String place = file.group(1).equals("d3.js")
                ? requireNonNull(new WebJarVersionLocator().fullPath("d3", "dist/d3.min.js"))
                : FOLDER + file.group(1);
        send(place, requireNonNull(TYPES.get(file.group(2))), request, response);
    }

    private static void send(String place, String type, WebRequest request, HttpServletResponse response)
            throws IOException {
        ClassPathResource file = new ClassPathResource(place);
        if (!file.exists()) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
        byte[] bytes = file.getContentAsByteArray();
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("Cache-Control", "no-cache");
        if (!request.checkNotModified(DigestUtils.md5DigestAsHex(bytes))) {
            response.setContentType(type + ";charset=utf-8");
            response.setContentLength(bytes.length);
            response.getOutputStream().write(bytes);
        }
    }
}
