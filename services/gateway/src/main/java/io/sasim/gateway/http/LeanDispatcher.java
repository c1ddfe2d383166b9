package io.sasim.gateway.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.util.ServletRequestPathUtils;

/** Spring's dispatcher, without what it prepares on each request for views, redirects and includes. No route has those. */
@Component(DispatcherServletAutoConfiguration.DEFAULT_DISPATCHER_SERVLET_BEAN_NAME)
final class LeanDispatcher extends DispatcherServlet {
    private static final long serialVersionUID = 1;

    LeanDispatcher() {
        setPublishEvents(false);
    }

    @Override
    protected void doService(HttpServletRequest request, HttpServletResponse response) throws Exception {
        ServletRequestPathUtils.parseAndCache(request);
        doDispatch(request, response);
    }
}
