import { ReaderProvider } from "format-with/react";
import Link from "next/link";
import * as m from "../../messages/all.mjs";
import { LANGUAGES, readerFor } from "../reader";

export const dynamicParams = false;

export function generateStaticParams() {
  return Object.keys(LANGUAGES).map((locale) => ({ locale }));
}

export async function generateMetadata({ params }: LayoutProps<"/[locale]">) {
  const { locale } = await params;
  return { title: m.title({}, readerFor(locale)), icons: "data:," };
}

export default async function Layout({ params, children }: LayoutProps<"/[locale]">) {
  const { locale } = await params;
  return (
    <html lang={locale}>
      <body>
        <nav style={{ display: "flex", gap: "1em" }}>
          {Object.entries(LANGUAGES).map(([tag, name]) => (
            <Link key={tag} href={`/${tag}`} lang={tag}>
              {name}
            </Link>
          ))}
        </nav>
        <ReaderProvider reader={readerFor(locale)}>{children}</ReaderProvider>
      </body>
    </html>
  );
}
