package dev.spectable.core.read.math;

import dev.spectable.core.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The commands of LaTeX that print one character in an equation. */
final class TexSymbols {
    private static final Map<String, String> CHARACTERS = pairs("""
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
            lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ
            chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
            times × cdot ⋅ div ÷ pm ± mp ∓ ast * star ⋆ circ ∘ bullet ∙ oplus ⊕ otimes ⊗ odot ⊙ cup ∪ cap ∩
            wedge ∧ land ∧ vee ∨ lor ∨ neg ¬ lnot ¬ setminus ∖ backslash \\ le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥
            geqslant ≥ ne ≠ neq ≠ lt < gt > ll ≪ gg ≫ approx ≈ sim ∼ simeq ≃ cong ≅ equiv ≡ propto ∝ in ∈ notin ∉
            subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ perp ⊥ bot ⊥ top ⊤ parallel ∥ mid | vert | lvert | rvert |
            Vert ‖ lVert ‖ rVert ‖ | ‖ to → rightarrow → gets ← leftarrow ← leftrightarrow ↔ Rightarrow ⇒
            Leftarrow ⇐ Leftrightarrow ⇔ mapsto ↦ uparrow ↑ downarrow ↓ dots … ldots … dotsc … cdots ⋯ dotsb ⋯
            vdots ⋮ ddots ⋱ infty ∞ partial ∂ nabla ∇ forall ∀ exists ∃ emptyset ∅ varnothing ∅ ell ℓ hbar ℏ
            prime ′ dagger † ddagger ‡ angle ∠ checkmark ✓ colon : lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ langle ⟨
            rangle ⟩ lbrace { rbrace } lbrack [ rbrack ] sum ∑ prod ∏ int ∫ oint ∮ bigcup ⋃ bigcap ⋂ bigoplus ⨁
            Re ℜ Im ℑ { { } } % % & & # # $ $ _ _
            """);

    private static final Set<String> FUNCTIONS = Set.copyOf(Text.words("""
            arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd inf ker lg lim ln log max min Pr
            sec sin sinh sup tan tanh
            """));

    private TexSymbols() {}

    static Optional<String> character(String command) {
        return Optional.ofNullable(CHARACTERS.get(command));
    }

    static boolean isFunction(String command) {
        return FUNCTIONS.contains(command);
    }

    private static Map<String, String> pairs(String text) {
        List<String> words = Text.words(text);
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < words.size(); i += 2) {
            pairs.put(words.get(i), words.get(i + 1));
        }
        return Map.copyOf(pairs);
    }
}
