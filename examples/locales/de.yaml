# Model-written translation.
greeting: Hallo, <Name>!
cart:
  items: <Count:plural =0[Ihr Warenkorb ist leer] one[Sie haben einen Artikel] other[Sie haben <.> Artikel]>.
