"""The LaTeX command for each Unicode character that maths uses (LaTeX, amsmath and amssymb)."""

_NAMED = """
α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota
κ kappa λ lambda μ mu µ mu ν nu ξ xi π pi ρ rho ϱ varrho σ sigma ς varsigma τ tau υ upsilon
φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta ∆ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma
Υ Upsilon Φ Phi Ψ Psi Ω Omega \N{OHM SIGN} Omega ℓ ell ℏ hbar
· cdot ⋅ cdot × times ÷ div ± pm ∓ mp ∗ ast ∘ circ ⊗ otimes ∧ wedge ∨ vee ¬ neg ∪ cup ∩ cap
≠ neq ≈ approx ≡ equiv ≤ leq ≥ geq ≪ ll ≫ gg ∝ propto ∼ sim ≅ cong ∈ in ∉ notin ⊥ perp ∥ parallel
→ rightarrow ← leftarrow ↔ leftrightarrow ⇒ Rightarrow ⇐ Leftarrow ⇔ Leftrightarrow
⟹ Longrightarrow ⟶ longrightarrow ↑ uparrow ↓ downarrow ↺ circlearrowleft ↻ circlearrowright
↶ curvearrowleft ↷ curvearrowright ∑ sum ∏ prod ∫ int ∬ iint ∮ oint ∂ partial ∇ nabla ∞ infty
√ surd ′ prime … ldots ⋯ cdots ⋮ vdots ⋱ ddots ∠ angle ∴ therefore ∀ forall ∃ exists
∅ varnothing ⌀ varnothing ✓ checkmark ✗ times ⟨ langle ⟩ rangle ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor
"""
_WORDS = _NAMED.split()
_LATIN_TWINS = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))

COMMANDS = {char: f"\\{name} " for char, name in zip(_WORDS[::2], _WORDS[1::2], strict=True)}
COMMANDS |= _LATIN_TWINS | {"−": "-", "‖": r"\|", "°": r"{}^{\circ}", "″": r"\prime\prime "}
