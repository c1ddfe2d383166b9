package io.sasim.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokerAccessTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "broker",
                "broker:61616",
                "http://broker:61616",
                "tcp://broker",
                "tcp://broker:0",
                "tcp://broker:70000",
                "tcp://bro ker:1",
                "tcp://broker:1/queue"
            })
    void aBadUrlIsRefusedWithTheRightForm(String url) {
        assertThatThrownBy(() -> BrokerAccess.of(url, "sasim", "")).hasMessageContainingAll(url, "tcp://HOST:PORT");
    }

    @Test
    void secretsAreNeverShown() {
        assertThat(BrokerAccess.of("tcp://[::1]:5?trustStorePassword=hush", "sasim", "hush"))
                .hasToString("tcp://[::1]:5");
        assertThatThrownBy(() -> BrokerAccess.of("tcp://me:hush@broker:5", "sasim", ""))
                .hasMessageContaining("SASIM_BROKER_PASSWORD")
                .hasMessageNotContaining("hush");
    }
}
