package io.sasim.gateway.http;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ValueConstants;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Hands a controller the texts of its path, and the optional ones of its query, as they are. Spring would make a data
 * binder for each and convert it from text to text, which costs about as much as an SMP request does.
 */
final class Texts implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        PathVariable path = parameter.getParameterAnnotation(PathVariable.class);
        RequestParam query = parameter.getParameterAnnotation(RequestParam.class);
        boolean plain = path != null
                ? path.name().isEmpty()
                : query != null
                        && query.name().isEmpty()
                        && !query.required()
                        && query.defaultValue().equals(ValueConstants.DEFAULT_NONE);
        return plain
                && parameter.getParameterType() == String.class
                && parameter.getContainingClass().getName().startsWith("io.sasim.");
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        String name = parameter.getParameter().getName();
        if (parameter.hasParameterAnnotation(RequestParam.class)) {
            return request.getParameter(name);
        }
        Object variables =
                request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
        return ((Map<?, ?>) requireNonNull(variables)).get(name);
    }
}
