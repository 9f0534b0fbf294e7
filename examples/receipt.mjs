// left and right count terminal columns, so wide characters and accents line up.
import { formatWith } from "format-with";

const receipt = `<Shop:center(28,"=")>
<Lines:list("\\n") each[<.Name:truncate(18)|left(20,".")><.Price:C|right(8,".")>]>
<"Total":left(20)><Total:C|right(8)>`;

const Lines = [
  { Name: "抹茶ラテ", Price: 4.5 },
  { Name: "Crème brûlée", Price: 7 },
  { Name: "🍰 Cake of the day, large", Price: 12.25 },
];
const Total = Lines.reduce((sum, { Price }) => sum + Price, 0);

console.log(formatWith(receipt, { Shop: " Café 東京 ", Lines, Total }));
