// A page in three languages, each loaded when it is first chosen. `npm run example:react` serves it.
// The German and Polish messages are model-written.
import { createCatalogue } from "format-with";
import { Message, TranslatorProvider, useTranslator } from "format-with/react";
import { StrictMode, useEffect, useRef, useState } from "react";
import { createRoot } from "react-dom/client";
import en from "./locales/en.json";

const LANGUAGES = { en: "English", de: "Deutsch", pl: "Polski" };
const LOADERS = { de: () => import("./locales/de.json"), pl: () => import("./locales/pl.json") };
const catalogue = createCatalogue({ defaultLocale: "en", messages: { en }, currency: "EUR" });

function Cart() {
  const t = useTranslator();
  const [count, setCount] = useState(1);
  return (
    <>
      <p id="cart">{t("cart", { Count: count, Total: count * 499.5 })}</p>
      <button onClick={() => setCount(count + 1)}>{t("add")}</button>
      <p id="terms">
        <Message id="terms" tags={{ link: (children) => <a href="#terms">{children}</a> }} />
      </p>
    </>
  );
}

function App() {
  const [translator, setTranslator] = useState(() => catalogue.translator("en"));
  const wanted = useRef("en");
  useEffect(() => {
    document.documentElement.lang = translator.locale;
  }, [translator]);

  async function choose(locale) {
    wanted.current = locale;
    if (!catalogue.locales.includes(locale)) {
      catalogue.add(locale, (await LOADERS[locale]()).default);
    }
    // A translator is a function, which React would take for an updater.
    setTranslator(() => catalogue.translator(wanted.current));
  }

  return (
    <TranslatorProvider translator={translator}>
      <select aria-label={translator("language")} onChange={(event) => choose(event.target.value)}>
        {Object.entries(LANGUAGES).map(([locale, name]) => (
          <option key={locale} value={locale}>
            {name}
          </option>
        ))}
      </select>
      <Cart />
    </TranslatorProvider>
  );
}

createRoot(document.getElementById("app")).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
