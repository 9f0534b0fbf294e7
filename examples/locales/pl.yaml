# Model-written translation.
greeting: Cześć, <Name>!
cart:
  items: Masz <Count:plural one[<.> produkt] few[<.> produkty] many[<.> produktów] other[<.> produktu]>.
