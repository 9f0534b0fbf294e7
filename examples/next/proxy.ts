import { matchLocale } from "format-with/next";
import { NextResponse, type NextRequest } from "next/server";
import { locales } from "./messages/next.mjs";

export const config = { matcher: "/" };

export function proxy(request: NextRequest) {
  const locale = matchLocale(request.headers.get("accept-language"), locales, "en");
  return NextResponse.redirect(new URL(`/${locale}`, request.url));
}
