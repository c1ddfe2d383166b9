package io.sasim.cli;

import io.sasim.management.scenario.Scenario;
import io.sasim.management.scenario.StepResult;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Runs of scenarios as JUnit XML: a suite for each scenario, and a case for each step. */
final class JunitReport {
    /** {@code verdict} is the element that says why the case did not pass. */
    private record Case(String name, @Nullable String verdict, String message) {}

    private record Suite(String name, List<Case> cases) {}

    private final List<Suite> suites = new ArrayList<>();

    void add(Scenario scenario, List<StepResult> results) {
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < scenario.steps().size(); i++) {
            String name = (i + 1) + ": " + scenario.steps().get(i).label();
            if (i >= results.size()) {
                cases.add(new Case(name, "skipped", "an earlier step failed"));
                continue;
            }
            String message = results.get(i).mismatches().stream()
                    .map(mismatch -> scenario.source() + ":" + mismatch.line() + ": " + mismatch)
                    .collect(Collectors.joining("\n"));
            cases.add(new Case(name, results.get(i).passed() ? null : "failure", message));
        }
        suites.add(new Suite(scenario.source(), cases));
    }

    /** A scenario that could not be run at all. */
    void addError(String source, String message) {
        suites.add(new Suite(source, List.of(new Case("read the scenario", "error", message))));
    }

    void write(Writer out) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            open(xml, "\n", "testsuites", "sasim");
            writeCounts(
                    xml,
                    suites.stream().flatMap(suite -> suite.cases().stream()).toList());
            for (Suite suite : suites) {
                open(xml, "\n  ", "testsuite", suite.name());
                writeCounts(xml, suite.cases());
                for (Case each : suite.cases()) {
                    writeCase(xml, suite, each);
                }
                xml.writeCharacters("\n  ");
                xml.writeEndElement();
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
            out.write('\n');
        } catch (XMLStreamException e) {
            throw new IOException("the report could not be written: " + e.getMessage(), e);
        }
    }

    private static void writeCase(XMLStreamWriter xml, Suite suite, Case each) throws XMLStreamException {
        open(xml, "\n    ", "testcase", each.name());
        xml.writeAttribute("classname", legal(suite.name()));
        if (each.verdict() != null) {
            xml.writeStartElement(each.verdict());
            xml.writeAttribute(
                    "message", legal(each.message().lines().findFirst().orElse("")));
            xml.writeCharacters(legal(each.message()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static void open(XMLStreamWriter xml, String indent, String element, String name)
            throws XMLStreamException {
        xml.writeCharacters(indent);
        xml.writeStartElement(element);
        xml.writeAttribute("name", legal(name));
    }

    private static void writeCounts(XMLStreamWriter xml, List<Case> cases) throws XMLStreamException {
        xml.writeAttribute("tests", String.valueOf(cases.size()));
        xml.writeAttribute("failures", count(cases, "failure"));
        xml.writeAttribute("errors", count(cases, "error"));
        xml.writeAttribute("skipped", count(cases, "skipped"));
    }

    private static String count(List<Case> cases, String verdict) {
        return String.valueOf(
                cases.stream().filter(each -> verdict.equals(each.verdict())).count());
    }

    /** XML has no way to write most control characters. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", "?");
    }
}
