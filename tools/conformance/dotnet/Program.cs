// Answers String.Format questions, one JSON object a line, on standard input and output.
//   { "locale": "de-DE", "timeZone": "UTC", "template": "{0:N2}", "args": [{ "type": "decimal", "value": "1.5" }] }
// gives { "text": "1,50" } or { "error": "FormatException" }. A question with no template
// gives the culture's data. "data" replaces fields of that data for one question.
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

using var output = new StreamWriter(Console.OpenStandardOutput());
using var input = new StreamReader(Console.OpenStandardInput());
while (input.ReadLine() is { } line)
{
    output.WriteLine(JsonSerializer.Serialize(Answer(JsonNode.Parse(line)!)));
}

static object Answer(JsonNode question)
{
    var culture = Culture((string)question["locale"]!);
    if (question["template"] is not { } template)
    {
        return new { number = culture.NumberFormat, date = DateData(culture.DateTimeFormat) };
    }
    foreach (var (name, value) in question["data"]?.AsObject() ?? [])
    {
        Replace(culture, name, value!);
    }
    var zone = TimeZoneInfo.FindSystemTimeZoneById((string?)question["timeZone"] ?? "UTC");
    var values = question["args"]!.AsArray().Select(argument => Value(argument!, zone)).ToArray();
    try
    {
        return new { text = string.Format(culture, (string)template!, values) };
    }
    catch (FormatException error)
    {
        return new { error = error.GetType().Name };
    }
}

// The two documented adjustments: two decimals by default, and the Gregorian calendar.
static CultureInfo Culture(string locale)
{
    var culture = (CultureInfo)CultureInfo.GetCultureInfo(locale == "invariant" ? "" : locale).Clone();
    culture.NumberFormat.NumberDecimalDigits = 2;
    culture.NumberFormat.PercentDecimalDigits = 2;
    if (culture.DateTimeFormat.Calendar is not GregorianCalendar)
    {
        culture.DateTimeFormat.Calendar = new GregorianCalendar();
    }
    return culture;
}

static void Replace(CultureInfo culture, string name, JsonNode value)
{
    object target = typeof(NumberFormatInfo).GetProperty(name) is null ? culture.DateTimeFormat : culture.NumberFormat;
    var property = target.GetType().GetProperty(name)!;
    property.SetValue(target, value.Deserialize(property.PropertyType));
}

static object DateData(DateTimeFormatInfo data) => new
{
    data.AMDesignator, data.PMDesignator, data.DateSeparator, data.TimeSeparator,
    data.ShortDatePattern, data.LongDatePattern, data.ShortTimePattern, data.LongTimePattern,
    data.MonthDayPattern, data.YearMonthPattern,
    data.DayNames, data.AbbreviatedDayNames, data.MonthNames, data.AbbreviatedMonthNames,
    data.MonthGenitiveNames, data.AbbreviatedMonthGenitiveNames,
    Era = data.GetEraName(1),
};

static object? Value(JsonNode argument, TimeZoneInfo zone)
{
    var text = (string)argument["value"]!;
    var invariant = CultureInfo.InvariantCulture;
    DateTimeOffset Instant() => DateTimeOffset.Parse(text, invariant);
    return (string)argument["type"]! switch
    {
        "null" => null,
        "string" => text,
        "int" => int.Parse(text, invariant),
        "long" => long.Parse(text, invariant),
        "double" => double.Parse(text, invariant),
        "decimal" or "numeral" => decimal.Parse(text, NumberStyles.Float, invariant),
        "guid" => Guid.Parse(text),
        "date" or "instant" => TimeZoneInfo.ConvertTime(Instant(), zone),
        "utc" => Instant().UtcDateTime,
        "wall" => DateTime.Parse(text, invariant),
        "day" => DateOnly.Parse(text, invariant),
        "time" => TimeOnly.Parse(text, invariant),
        "duration" => TimeSpan.Parse(text, invariant),
        "isoDuration" => System.Xml.XmlConvert.ToTimeSpan(text),
        "color" => (Color)int.Parse(text, invariant),
        "access" => (Access)int.Parse(text, invariant),
        var type => throw new ArgumentException($"Unknown argument type {type}"),
    };
}

enum Color { Red = 1, Blue = 2, Green = 3 }

[Flags]
enum Access { None = 0, Read = 1, Write = 2, Run = 4, Share = 16 }
