package io.sasim.gateway.fabrics;

import io.sasim.gateway.http.HttpRefusal;
import io.sasim.gateway.http.ProblemDocument;
import io.sasim.gateway.limits.HeapWatch;
import io.sasim.gateway.limits.Limit;
import io.sasim.gateway.limits.Limits;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Lets a request into a fabric if there is room for it, so that one fabric cannot take every thread or all the heap. */
@Component
public final class Admission implements HandlerInterceptor, WebMvcConfigurer {
    private static final String ADMITTED = Admission.class.getName();

    private final Fabrics fabrics;
    private final HeapWatch heap;
    private final long most;

    Admission(Fabrics fabrics, Limits limits, HeapWatch heap) {
        this.heap = heap;
        this.fabrics = fabrics;
        this.most = limits.get(Limit.FABRIC_REQUESTS);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                && variables.get("fabric") instanceof String name) {
            Hosted target = fabrics.hosted(name);
            checkHeap(request);
            if (target.enter() > most && !request.getMethod().equals("DELETE")) {
                target.leave();
                throw new HttpRefusal(new ProblemDocument(
                        503,
                        "FABRIC_BUSY",
                        "the fabric '%s' has %d requests in hand already; try again".formatted(name, most),
                        Map.of("limit", Limit.FABRIC_REQUESTS.key())));
            }
            request.setAttribute(ADMITTED, target);
        }
        return true;
    }

    /** What makes room is never refused for the lack of it. */
    private void checkHeap(HttpServletRequest request) {
        if (request.getMethod().equals("PUT") && !request.getRequestURI().endsWith("/clock")) {
            heap.requireRoomToGrow();
        } else if (!request.getMethod().equals("DELETE")
                && !request.getRequestURI().endsWith("/reset")) {
            heap.requireRoomToRun();
        }
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        dismiss(request);
    }

    /** Stops counting a request. An event stream calls this, because it has a limit of its own. */
    public static void dismiss(HttpServletRequest request) {
        if (request.getAttribute(ADMITTED) instanceof Hosted target) {
            request.setAttribute(ADMITTED, false);
            target.leave();
        }
    }
}
