package io.sasim.protocol.coding;

import java.util.List;
import java.util.Optional;

/** The SAS and SATA primitives. SATA's ALIGN is {@link #ALIGN_0}. */
public enum LinkPrimitive {
    ALIGN_0("ALIGN(0)", "K28.5 D10.2 D10.2 D27.3"),
    ALIGN_1("ALIGN(1)", "K28.5 D07.0 D07.0 D07.0"),
    ALIGN_2("ALIGN(2)", "K28.5 D01.3 D01.3 D01.3"),
    ALIGN_3("ALIGN(3)", "K28.5 D27.3 D27.3 D27.3"),
    NOTIFY_ENABLE_SPINUP("NOTIFY(ENABLE SPINUP)", "K28.5 D31.3 D31.3 D31.3"),
    NOTIFY_POWER_LOSS_EXPECTED("NOTIFY(POWER LOSS EXPECTED)", "K28.5 D31.3 D07.0 D01.3"),
    BROADCAST_CHANGE("BROADCAST(CHANGE)", "K28.5 D04.7 D02.0 D01.4"),
    BROADCAST_SES("BROADCAST(SES)", "K28.5 D04.7 D07.3 D29.7"),
    BROADCAST_EXPANDER("BROADCAST(EXPANDER)", "K28.5 D04.7 D01.4 D24.0"),
    BROADCAST_ASYNCHRONOUS_EVENT("BROADCAST(ASYNCHRONOUS EVENT)", "K28.5 D04.7 D04.7 D04.7"),
    SOAF("SOAF", "K28.5 D24.0 D30.0 D01.4"),
    EOAF("EOAF", "K28.5 D24.0 D07.3 D31.4"),
    SOF("SOF", "K28.5 D24.0 D04.7 D07.3"),
    EOF("EOF", "K28.5 D24.0 D16.7 D27.4"),
    ACK("ACK", "K28.5 D01.4 D01.4 D01.4"),
    NAK_CRC_ERROR("NAK(CRC ERROR)", "K28.5 D01.4 D27.4 D04.7"),
    AIP_NORMAL("AIP(NORMAL)", "K28.5 D27.4 D27.4 D27.4"),
    RRDY_NORMAL("RRDY(NORMAL)", "K28.5 D01.4 D24.0 D16.7"),
    DONE_NORMAL("DONE(NORMAL)", "K28.5 D30.0 D30.0 D30.0"),
    OPEN_ACCEPT("OPEN_ACCEPT", "K28.5 D16.7 D16.7 D16.7"),
    OPEN_REJECT_NO_DESTINATION("OPEN_REJECT(NO DESTINATION)", "K28.5 D29.7 D29.7 D29.7"),
    OPEN_REJECT_RETRY("OPEN_REJECT(RETRY)", "K28.5 D29.7 D27.4 D24.0"),
    OPEN_REJECT_PATHWAY_BLOCKED("OPEN_REJECT(PATHWAY BLOCKED)", "K28.5 D29.7 D16.7 D04.7"),
    OPEN_REJECT_BAD_DESTINATION("OPEN_REJECT(BAD DESTINATION)", "K28.5 D31.4 D31.4 D31.4"),
    OPEN_REJECT_CONNECTION_RATE("OPEN_REJECT(CONNECTION RATE NOT SUPPORTED)", "K28.5 D31.4 D04.7 D29.7"),
    OPEN_REJECT_PROTOCOL("OPEN_REJECT(PROTOCOL NOT SUPPORTED)", "K28.5 D31.4 D29.7 D07.3"),
    OPEN_REJECT_STP_RESOURCES_BUSY("OPEN_REJECT(STP RESOURCES BUSY)", "K28.5 D31.4 D27.4 D01.4"),
    OPEN_REJECT_WRONG_DESTINATION("OPEN_REJECT(WRONG DESTINATION)", "K28.5 D31.4 D16.7 D24.0"),
    CLOSE_NORMAL("CLOSE(NORMAL)", "K28.5 D02.0 D30.0 D27.4"),
    CLOSE_CLEAR_AFFILIATION("CLOSE(CLEAR AFFILIATION)", "K28.5 D02.0 D07.3 D04.7"),
    BREAK("BREAK", "K28.5 D02.0 D24.0 D07.3"),
    HARD_RESET("HARD_RESET", "K28.5 D02.0 D02.0 D02.0"),
    ERROR("ERROR", "K28.5 D02.0 D01.4 D29.7"),
    SATA_SYNC("SATA_SYNC", "K28.3 D21.4 D21.5 D21.5"),
    SATA_X_RDY("SATA_X_RDY", "K28.3 D21.5 D23.2 D23.2"),
    SATA_R_RDY("SATA_R_RDY", "K28.3 D21.4 D10.2 D10.2"),
    SATA_SOF("SATA_SOF", "K28.3 D21.5 D23.1 D23.1"),
    SATA_EOF("SATA_EOF", "K28.3 D21.5 D21.6 D21.6"),
    SATA_R_IP("SATA_R_IP", "K28.3 D21.5 D21.2 D21.2"),
    SATA_R_OK("SATA_R_OK", "K28.3 D21.5 D21.1 D21.1"),
    SATA_R_ERR("SATA_R_ERR", "K28.3 D21.5 D22.2 D22.2"),
    SATA_WTRM("SATA_WTRM", "K28.3 D21.5 D24.2 D24.2"),
    SATA_HOLD("SATA_HOLD", "K28.3 D10.5 D21.6 D21.6"),
    SATA_HOLDA("SATA_HOLDA", "K28.3 D10.5 D21.4 D21.4"),
    SATA_CONT("SATA_CONT", "K28.3 D10.5 D25.4 D25.4"),
    SATA_DMAT("SATA_DMAT", "K28.3 D21.5 D22.1 D22.1"),
    SATA_PMREQ_P("SATA_PMREQ_P", "K28.3 D21.5 D23.0 D23.0"),
    SATA_PMREQ_S("SATA_PMREQ_S", "K28.3 D21.4 D21.3 D21.3"),
    SATA_PMACK("SATA_PMACK", "K28.3 D21.4 D21.4 D21.4"),
    SATA_PMNAK("SATA_PMNAK", "K28.3 D21.4 D21.7 D21.7"),
    /** Invalid on purpose: it passes an error on to a SATA link. */
    SATA_ERROR("SATA_ERROR", "K28.6 D02.0 D01.4 D29.7");

    private static final List<LinkPrimitive> ALL = List.of(values());

    private final String label;
    private final int bytes;

    LinkPrimitive(String label, String characters) {
        this.label = label;
        int packed = 0;
        for (String name : characters.split(" ")) {
            packed = (packed << Byte.SIZE)
                    | Code8b10b.data(Integer.parseInt(name, 1, 3, 10), Integer.parseInt(name, 4, 5, 10));
        }
        this.bytes = packed;
    }

    /** A primitive is known only by all four of its characters (03-334r3, 7.2.5.2). */
    public static Optional<LinkPrimitive> of(Dword dword) {
        return ALL.stream().filter(known -> known.dword().equals(dword)).findFirst();
    }

    public String label() {
        return label;
    }

    public Dword dword() {
        return new Dword(bytes, true);
    }

    public boolean isNotify() {
        return this == NOTIFY_ENABLE_SPINUP || this == NOTIFY_POWER_LOSS_EXPECTED;
    }

    /** An ALIGN or NOTIFY, which a receiver may drop. */
    public boolean isDeletable() {
        return compareTo(ALIGN_3) <= 0 || isNotify();
    }

    public boolean isSata() {
        return dword().character(0) != Code8b10b.K28_5;
    }
}
