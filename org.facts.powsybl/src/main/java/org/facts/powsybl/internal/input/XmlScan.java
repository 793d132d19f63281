package org.facts.powsybl.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.io.input.ProxyInputStream;
import org.facts.solver.io.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/**
 * One pass over an XML file, which every file takes before PowSyBl sees it. What passes is well
 * formed, is within the limits, and has no means of naming another file for a parser to open.
 */
public abstract class XmlScan {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_BYTES_BETWEEN_TAGS = 1 << 20;
  private static final String XINCLUDE = "http://www.w3.org/2001/XInclude";

  private final String name;
  private final StringBuilder text = new StringBuilder();
  private Locator locator = new LocatorImpl();
  private int depth;
  private long bytesSinceTag;
  private boolean exhausted;

  /** Takes the file's name for messages. */
  protected XmlScan(String name) {
    this.name = name;
  }

  /**
   * Takes an element; the root has depth 1.
   *
   * @return whether to go on. A file that is given up must not reach PowSyBl
   */
  protected abstract boolean start(int level, String namespace, String tag, Attributes attributes)
      throws InvalidInputException;

  /** Takes the end of an element, with the text that stands right before it. */
  protected void end(int level, String tag, CharSequence content) {}

  protected final int line() {
    return Math.max(1, locator.getLineNumber());
  }

  /** An error at the place that the scan has reached. */
  protected final InvalidInputException error(String message, String code) {
    return new InvalidInputException(
        name, line(), Math.max(1, locator.getColumnNumber()), message, code);
  }

  /** Scans the file, and says whether that went on to its end. */
  public final boolean scan(Content content) throws InvalidInputException, IOException {
    try (InputStream in = new Metered(content.open())) {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      Events events = new Events();
      parser.setContentHandler(events);
      parser.setErrorHandler(events);
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", events);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(in));
      return true;
    } catch (Halt halt) {
      if (halt.getCause() instanceof InvalidInputException refusal) {
        throw refusal;
      }
      return false;
    } catch (SAXParseException e) {
      throw new InvalidInputException(
          name,
          Math.max(1, e.getLineNumber()),
          Math.max(1, e.getColumnNumber()),
          exhausted
              ? "The file is cut off here. Copy or export it again."
              : "This is not valid XML. " + Failures.oneLine(String.valueOf(e.getMessage())),
          exhausted ? "truncated-file" : "bad-xml");
    } catch (UnsupportedEncodingException e) {
      throw error("The file declares an unknown encoding. Save it as UTF-8.", "bad-encoding");
    } catch (SAXException | ParserConfigurationException e) {
      throw error("This is not valid XML.", "bad-xml");
    }
  }

  private Halt refuse(String what, String code) {
    return new Halt(error(what + ", which no grid needs. FLDC does not read such a file.", code));
  }

  /** Leaves the parser, with the error that is its cause or else in peace. */
  private static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Halt(@Nullable InvalidInputException cause) {
      super(cause);
    }
  }

  private final class Events extends DefaultHandler2 {
    @Override
    public void setDocumentLocator(Locator value) {
      locator = value;
    }

    /** This comes before the parser has read or fetched anything that the DOCTYPE declares. */
    @Override
    public void startDTD(String root, @Nullable String publicId, @Nullable String systemId) {
      throw refuse("The file has a DOCTYPE", "unsafe-xml");
    }

    @Override
    public void startElement(String namespace, String tag, String full, Attributes attributes) {
      if (++depth > MAX_DEPTH) {
        throw refuse("Elements are nested more than " + MAX_DEPTH + " deep", "file-too-large");
      }
      if (namespace.equals(XINCLUDE)) {
        throw refuse("The file includes another by XInclude", "unsafe-xml");
      }
      passTag();
      try {
        if (!start(depth, namespace, tag, attributes)) {
          throw new Halt(null);
        }
      } catch (InvalidInputException e) {
        throw new Halt(e);
      }
    }

    @Override
    public void characters(char[] chars, int start, int length) {
      text.append(chars, start, length);
    }

    @Override
    public void endElement(String namespace, String tag, String full) {
      end(depth--, tag, text);
      passTag();
    }

    private void passTag() {
      text.setLength(0);
      bytesSinceTag = 0;
    }
  }

  /** The parser keeps a whole tag or comment in memory, so their size is limited as it reads. */
  private final class Metered extends ProxyInputStream {
    Metered(InputStream in) {
      super(in);
    }

    @Override
    protected void afterRead(int bytes) {
      exhausted = bytes < 0;
      bytesSinceTag += bytes;
      if (bytesSinceTag > MAX_BYTES_BETWEEN_TAGS) {
        throw refuse("A tag, text or comment is longer than 1 MB", "file-too-large");
      }
    }
  }
}
