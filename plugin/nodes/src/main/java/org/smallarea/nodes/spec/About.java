package org.smallarea.nodes.spec;

/**
 * What every option has, whatever its kind.
 *
 * @param key the settings key and the command's flag; it never changes once released
 * @param description plain text, in whole sentences
 * @param shownWhen when the option applies; otherwise it is hidden and has its default value
 */
public record About(
    String key, String title, String description, Section section, Condition shownWhen) {

  public static About of(Section section, String key, String title, String description) {
    return new About(key, title, description, section, Condition.always());
  }

  public About when(Condition condition) {
    return new About(key, title, description, section, condition);
  }

  public About titled(String text) {
    return new About(key, text, description, section, shownWhen);
  }

  public About describedAs(String text) {
    return new About(key, title, text, section, shownWhen);
  }

  /** For messages, which users of the dialog and of the command both read. */
  public String phrase() {
    return Phrases.quoted(title) + " (" + key + ")";
  }
}
