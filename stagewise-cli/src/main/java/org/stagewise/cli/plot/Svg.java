package org.stagewise.cli.plot;

import java.awt.Dimension;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Draws a figure as vector graphics. */
final class Svg {
    private Svg() {}

    static void write(Figure figure, OutputStream out) throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            DOMSource drawing = new DOMSource(draw(figure, document));
            TransformerFactory.newDefaultInstance().newTransformer().transform(drawing, new StreamResult(out));
        } catch (ParserConfigurationException | TransformerException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private static Element draw(Figure figure, Document document) {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setPrecision(2);
        context.setComment(null);
        SVGGraphics2D g = new SVGGraphics2D(context, false);
        Dimension size = figure.size();
        g.setSVGCanvasSize(size);
        figure.paint(g);
        Element root = g.getRoot();
        root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
        return root;
    }
}
