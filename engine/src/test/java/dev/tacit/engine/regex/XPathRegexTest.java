package dev.tacit.engine.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ¶ is a line feed and ← a carriage return. */
class XPathRegexTest {
  private static String text(String shown) {
    return shown.replace('¶', '\n').replace('←', '\r');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ^\\w+$ ; '' ; Müller+1 ; true
          \\w ; '' ; _- ; false
          ^\\W$ ; '' ; _ ; true
          ^\\d$ ; '' ; ٣ ; true
          \\s ; '' ; 'a\fb' ; false
          ^\\i\\c*$ ; '' ; _a:b-1.c ; true
          ^\\I\\C$ ; '' ; 1/ ; true
          ^[a-z-[aeiou]]$ ; '' ; e ; false
          ^[a-z-[aeiou-[e]]]$ ; '' ; e ; true
          ^[^a-z-[0-9]]$ ; '' ; 5 ; false
          ^[\\w-[\\d]]+$ ; '' ; né ; true
          ^[a&&b]+$ ; '' ; a&b ; true
          ^[\\w-.]+$ ; '' ; a-b.c ; true
          ^[$^\\]]+$ ; '' ; $^] ; true
          ^\\p{IsBasicLatin}+$ ; '' ; abc ; true
          ^[\\P{IsGreek}]$ ; '' ; λ ; false
          \\p{IsLatin-1Supplement} ; '' ; é ; true
          \\p{IsPrivateUse} ; '' ; a ; false
          a$ ; '' ; a¶ ; false
          a$ ; m ; a¶b ; true
          a$ ; m ; a←¶b ; false
          ^b ; m ; a¶b ; true
          ^$ ; m ; a¶ ; false
          ^$ ; m ; a¶¶b ; true
          ^.$ ; '' ; 😀 ; true
          ^a.b$ ; '' ; a\u2028b ; true
          a.b ; '' ; a¶b ; false
          ^a.b$ ; s ; a¶b ; true
          ^..$ ; s ; 😀 ; false
          ^müller$ ; i ; MÜLLER ; true
          ^[A-Z-[IO]]$ ; i ; o ; false
          ^[A-Z]$ ; i ; \u212A ; true
          ^[^a-z]$ ; i ; \u212A ; false
          ^[A-Z-[k]]$ ; i ; \u212A ; false
          ^[\u2120-\u2130]$ ; i ; k ; true
          ^\u212A$ ; i ; k ; true
          \u212A ; qi ; K ; true
          ^[α-ω]+$ ; i ; Σ\u00B5\u2126 ; true
          ^ß$ ; i ; ẞ ; true
          ^i$ ; i ; İ ; false
          ^[a-c-e]+$ ; i ; B-E ; true
          ^[a-c-e]$ ; i ; D ; false
          ^[\\t-a]$ ; i ; z ; true
          ^[\\n\\d]$ ; i ; N ; false
          ^\\p{IsBasicLatin}$ ; i ; \u212A ; false
          ^[^Q]$ ; i ; q ; false
          \\p{Lu} ; i ; a ; false
          ^[\\p{Lu}a]+$ ; i ; BAa ; true
          ^[^\\p{Ll}x]$ ; i ; B ; true
          ^[^\\p{Ll}x]$ ; i ; X ; false
          ^[\\p{L}-[\\p{Lu}]]$ ; i ; b ; true
          ^a b{1, 2}#$ ; x ; abb# ; true
          ^a[ ]b$ ; x ; a b ; true
          ^a\\ sb$ ; x ; a b ; true
          ^a\\[ b$ ; x ; a[b ; true
          a.( ; q ; xa.(y ; true
          A. B ; qix ; a. b ; true
          a. ; q ; ab ; false
          ^(a|b)\\1$ ; '' ; ab ; false
          ^(a|b)\\1$ ; i ; aA ; true
          ^(a)?b\\1$ ; '' ; b ; true
          ^(a)\\12$ ; '' ; aa2 ; true
          ^(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)\\10$ ; '' ; abcdefghijj ; true
          ^(?:a|)(b)\\1$ ; '' ; bb ; true
          '' ; '' ; a ; true
          (?i)^müller$ ; '' ; MÜLLER ; true
          \\bcat\\b ; '' ; a cat ; true
          \\bcat\\b ; '' ; scatter ; false
          ^\\b\\w+$ ; '' ; a_ü ; true
          (?<!a)b(?=c) ; '' ; abc ; false
          ^[a-z&&[^e]]$ ; '' ; e ; false
          ^\\p{Alpha}++\\/\\Q\\w\\E$ ; '' ; a/\\w ; true
          \\p{IsLatin} ; '' ; é ; true
          (?i)^[a-z-[aeiou]]$ ; '' ; E ; false
          (?i)^\\i\\c*\\p{IsBasicLatin}$ ; '' ; a1! ; true
          """)
  void matches(String pattern, String flags, String text, boolean expected) {
    assertEquals(expected, XPathRegex.of(pattern, flags).isFoundIn(text(text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a.*?a ; '' ; abracadabra ; * ; *c*bra
          a(.) ; '' ; abac ; $1$1 ; bbcc
          (a)|(b) ; '' ; ab ; [$2] ; [][b]
          b ; '' ; abc ; $0$5\\$\\\\ ; ab$\\c
          (b) ; '' ; abc ; $12 ; ab2c
          (b) ; '' ; abc ; $1$92 ; ab2c
          (a)(b)\\2(c) ; '' ; abbc ; $3$2$1 ; cba
          (a)(b)(c)(d)(e)(f)(g)(h)(i)(j) ; '' ; abcdefghij ; $10$11 ; ja1
          . ; q ; a.b ; $1\\ ; a$1\\b
          [^a] ; '' ; 😀a ; 😀. ; 😀.a
          \\b(?<w>\\w)\\w* ; '' ; ab cd ; ${w} ; a c
          (?<=a) ; '' ; ab ; - ; a-b
          """)
  void replaces(String pattern, String flags, String text, String replacement, String expected) {
    assertEquals(expected, XPathRegex.of(pattern, flags).replace(text, replacement));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ( ; '' ; x
          a) ; '' ; x
          [a ; '' ; x
          [z-a] ; '' ; x
          a{2,1} ; '' ; x
          *a ; '' ; x
          a\\ ; '' ; x
          \\p{IsNowhere} ; '' ; x
          a ; g ; x
          x* ; '' ; x
          '' ; q ; x
          a ; '' ; $
          z ; '' ; \\n
          \\ba ; '' ; $3
          """)
  void refuses(String pattern, String flags, String replacement) {
    assertThrows(
        IllegalArgumentException.class,
        () -> XPathRegex.of(pattern, flags).replace("abc", replacement));
  }
}
