package dev.spectable.core.read.typeset;

import dev.spectable.core.model.document.Span.Kind;
import dev.spectable.core.text.Text;
import java.util.HashMap;
import java.util.Map;

/**
 * The commands of LaTeX's text that are known, by what they print. Arguments are written as {@link
 * TexCursor#skipArguments} reads them.
 */
final class TexCommands {
    /** They print nothing, and neither do their arguments. */
    static final Map<String, String> SILENT = table("""
            = bfseries mdseries itshape upshape slshape scshape rmfamily sffamily ttfamily normalfont bf it rm sf tt
            sc sl em tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge centering raggedright
            raggedleft RaggedRight RaggedLeft Centering arraybackslash strut relax protect noindent boldmath
            unboldmath selectfont ignorespaces unskip allowbreak nobreak leavevmode hline - / @
            ={ label index vphantom
            =[ bigstrut
            =*{ vspace
            =[{ color cellcolor columncolor
            ={{ fontsize setlength
            """);

    /** They leave a gap. */
    static final Map<String, String> GAPS = table("""
            = quad qquad enspace thinspace hfill hfil space xspace , ; : !
            ={ phantom hphantom
            =*{ hspace
            """);

    /** After these arguments, they print one more as it is. */
    static final Map<String, String> WRAPPERS = table("""
            = textbf textit textsl textsc textrm textsf textup textmd textnormal text emph underline uline mbox hbox
            fbox textnhtt smash ul hl nolinkurl centerline
            ={ href hyperlink hypertarget
            ={[ scalebox
            =*{{ resizebox
            =[ hyperref shortstack
            =*[ makecell thead
            =[{ textcolor colorbox rotatebox
            =[[ makebox framebox
            =[[[{ parbox
            """);

    static final Map<String, Kind> STYLES = Map.of(
            "texttt",
            Kind.VERBATIM,
            "textsuperscript",
            Kind.RAISED,
            "textsubscript",
            Kind.LOWERED,
            "sout",
            Kind.STRUCK,
            "st",
            Kind.STRUCK,
            "cancel",
            Kind.STRUCK,
            "xout",
            Kind.STRUCK);

    static final Map<String, String> CHARACTERS = table("""
            =& & =% % =$ $ =# # =_ _ textunderscore ={ { textbraceleft =} } textbraceright =\\ textbackslash
            =~ textasciitilde =^ textasciicircum =| textbar =< textless => textgreater =– textendash =— textemdash
            =⋮ vdots =… ldots dots textellipsis =° textdegree degree =± textpm =× texttimes =− textminus
            =µ textmu =• textbullet =† dag textdagger =‡ ddag textdaggerdbl =§ S =¶ P =✓ checkmark =/ slash
            =½ textonehalf =¼ textonequarter =¾ textthreequarters =' textquotesingle =" textquotedbl =© copyright
            =® textregistered =™ texttrademark =€ euro texteuro =£ pounds =ß ss =ø o =Ø O =å aa =Å AA =æ ae =ł l
            =LaTeX LaTeX =TeX TeX =‘ textquoteleft =’ textquoteright =“ textquotedblleft =” textquotedblright
            =` textasciigrave =* textasteriskcentered =· textperiodcentered =Ω textohm =≤ textleq =≥ textgeq
            """);

    /** The units and prefixes of siunitx. */
    static final Map<String, String> UNITS = table("""
            =p pico =n nano =µ micro =m milli metre meter =c centi =k kilo =M mega =G giga =T tera =Hz hertz Hz
            =kHz kHz =MHz MHz =GHz GHz =s second =ms ms =V volt =A ampere =W watt =Ω ohm =g gram =K kelvin =J joule
            =dB decibel dB =% percent =° degree =°C celsius degreeCelsius =bit bit =B byte =/ per
            """);

    /** The combining mark that each accent sets on its letter. */
    static final Map<String, String> ACCENTS = Map.of(
            "`", "\u0300", "'", "\u0301", "^", "\u0302", "~", "\u0303", "\"", "\u0308", "c", "\u0327", "v", "\u030C");

    private TexCommands() {}

    /** A word after an equals sign is the value of the names that follow it. */
    private static Map<String, String> table(String text) {
        Map<String, String> table = new HashMap<>();
        String value = "";
        for (String word : Text.words(text)) {
            if (word.startsWith("=")) {
                value = word.substring(1);
            } else {
                table.put(word, value);
            }
        }
        return Map.copyOf(table);
    }
}
