package io.sasim.acceptance.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** The code blocks and links of one Markdown file. {@code name} is its path from the repository's root. */
record Page(String name, List<Block> blocks, List<String> links) {
    private static final Pattern FROM = Pattern.compile("<!--\\s*from:\\s*(\\S+)\\s*-->\\s*");

    static Page parse(String name, String markdown) {
        List<Block> blocks = new ArrayList<>();
        List<String> links = new ArrayList<>();
        Parser parser =
                Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
        parser.parse(markdown).accept(new AbstractVisitor() {
            @Override
            public void visit(FencedCodeBlock code) {
                blocks.add(block(code, code.getInfo(), code.getLiteral()));
            }

            @Override
            public void visit(IndentedCodeBlock code) {
                blocks.add(block(code, "", code.getLiteral()));
            }

            @Override
            public void visit(Link link) {
                links.add(link.getDestination());
                visitChildren(link);
            }

            @Override
            public void visit(Image image) {
                links.add(image.getDestination());
            }
        });
        return new Page(name, blocks, links);
    }

    List<Block> blocks(Block.Form form) {
        return blocks.stream().filter(block -> block.form() == form).toList();
    }

    @Override
    public String toString() {
        return name;
    }

    private static Block block(Node code, String language, String text) {
        Matcher from = FROM.matcher(code.getPrevious() instanceof HtmlBlock html ? html.getLiteral() : "");
        int line = code.getSourceSpans().get(0).getLineIndex() + 1;
        return new Block(line, language, text.lines().toList(), from.matches() ? from.group(1) : null);
    }
}
