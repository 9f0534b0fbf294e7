import { directionOf } from "format-with/next";
import Link from "next/link";
import { getMessages, locales } from "../../messages/next.mjs";

export const dynamicParams = false;

export function generateStaticParams() {
  return locales.map((locale) => ({ locale }));
}

export async function generateMetadata() {
  const m = await getMessages();
  return { title: m.title(), icons: "data:," };
}

export default async function Layout({ params, children }: LayoutProps<"/[locale]">) {
  const { locale } = await params;
  return (
    <html lang={locale} dir={directionOf(locale)}>
      <body>
        <nav style={{ display: "flex", gap: "1em" }}>
          {locales.map((tag) => (
            <Link key={tag} href={`/${tag}`} lang={tag}>
              {new Intl.DisplayNames(tag, { type: "language" }).of(tag)}
            </Link>
          ))}
        </nav>
        {children}
      </body>
    </html>
  );
}
