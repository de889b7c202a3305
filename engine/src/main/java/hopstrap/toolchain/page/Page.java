package hopstrap.toolchain.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.io.Carried;

/** A whole page, with its styles and its script inside it. Its policy lets it load nothing. */
public final class Page {
  private Page() {}

  /** A page that has the common styles, and those of the sheet {@code name.css}. */
  public static byte[] of(String name, String title, Markup body) {
    Markup page =
        Markup.of(
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>{}</title>
            <style>
            {}{}</style>
            </head>
            <body>
            {}</body>
            </html>
            """,
            title,
            asset("common.css"),
            asset(name + ".css"),
            body);
    return page.toString().getBytes(UTF_8);
  }

  /** The script {@code name.js}, for the end of a body. */
  public static Markup script(String name) {
    return Markup.of("<script>\n{}</script>\n", asset(name + ".js"));
  }

  private static Markup asset(String file) {
    return Markup.of(new String(Carried.read("pages/" + file), UTF_8));
  }
}
