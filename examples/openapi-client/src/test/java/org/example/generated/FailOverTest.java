package org.example.generated;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.DrivesApi;
import org.openapitools.client.api.ExpandersApi;
import org.openapitools.client.api.FabricsApi;
import org.openapitools.client.api.FailOverApi;
import org.openapitools.client.model.FailoverRequest;

class FailOverTest {
    @Test
    void aDriveMovesToTheOtherExpander() throws ApiException {
        ApiClient client = new ApiClient();
        client.updateBaseUri(Objects.requireNonNull(System.getenv("SASIM_URL"), "SASIM_URL is not set"));
        String token = System.getenv("SASIM_TOKEN");
        if (token != null) {
            client.setRequestInterceptor(request -> request.header("Authorization", "Bearer " + token));
        }
        FabricsApi fabrics = new FabricsApi(client);
        String fabric = fabrics.createFabric("dual-path", null, null, null, null, null).getName();
        try {
            new FailOverApi(client).failOverDrive(fabric, "disk-x", new FailoverRequest().to("exp-i"), null);

            assertEquals("exp-i:8", new DrivesApi(client).getDrive(fabric, "disk-x").getActiveEnd());
            assertEquals(true, new ExpandersApi(client).discoverPhy(fabric, "exp-i", 8, null).getAttachedSataDevice());
            assertEquals(2, new ExpandersApi(client).discoverDomain(fabric, null).getExpanders().size());
        } finally {
            fabrics.deleteFabric(fabric);
        }
    }
}
