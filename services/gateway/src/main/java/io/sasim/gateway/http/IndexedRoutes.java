package io.sasim.gateway.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Finds a route by the last segment of its path. Spring indexes only paths that have no variable, and would try every
 * route on every request. It still does when none of those with that last segment matches.
 */
final class IndexedRoutes extends RequestMappingHandlerMapping {
    /** The actuator's routes are at -100, and would be searched first. */
    private static final int BEFORE_ACTUATOR = -200;

    @Override
    public int getOrder() {
        return BEFORE_ACTUATOR;
    }

    @Override
    protected Set<String> getDirectPaths(RequestMappingInfo route) {
        return route.getPatternValues().stream().map(IndexedRoutes::lastSegment).collect(Collectors.toSet());
    }

    @Override
    protected @Nullable HandlerMethod lookupHandlerMethod(String path, HttpServletRequest request) throws Exception {
        HandlerMethod found = super.lookupHandlerMethod(lastSegment(path), request);
        if (found != null) {
            request.setAttribute(PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE, path);
        }
        return found;
    }

    private static String lastSegment(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
