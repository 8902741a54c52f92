import { rememberedText } from "../lib/sharedState";

export type Dialect = "comma" | "semicolon";

/** Where decimals follow a comma, Excel expects semicolons between the cells. */
export function dialectOf(locale: string | undefined): Dialect {
  return new Intl.NumberFormat(locale).format(1.5).includes(",") ? "semicolon" : "comma";
}

const useChoice = rememberedText("csv-dialect");

/** One choice for every download on the page. */
export function useDialect(): [Dialect, (dialect: Dialect) => void] {
  const [chosen, choose] = useChoice();
  const isKnown = chosen === "comma" || chosen === "semicolon";
  return [isKnown ? chosen : dialectOf(navigator.language), choose];
}
