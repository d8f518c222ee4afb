using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CointegrationPS.Data;

/// <summary>
/// Stores a time as it was read: 1990, "row 7", "1959Q1", "1959-01" or "1959-01-31 16:00:00". Stored files depend on
/// these forms.
/// </summary>
internal sealed class TimePointConverter : JsonConverter<TimePoint>
{
    private static TimePoint Parse(string text)
    {
        static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
        return text switch
        {
            ['r', 'o', 'w', ' ', .. string row] => new TimePoint(TimeUnit.Row, Whole(row)),
            [.. string year, 'Q', char quarter] => TimePoint.FromQuarter(Whole(year), quarter - '0'),
            { Length: 7 } => TimePoint.FromMonth(Whole(text[..4]), Whole(text[5..])),
            _ => TimePoint.FromDate(
                DateTime.ParseExact(text, ["yyyy-MM-dd", "yyyy-MM-dd HH:mm:ss.FFFFFF"], CultureInfo.InvariantCulture)
            ) with
            {
                IsInstant = text.EndsWith(" 00:00:00", StringComparison.Ordinal),
            },
        };
    }

    public override TimePoint Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Number
            ? new TimePoint(TimeUnit.Number, reader.GetDouble())
            : Parse(reader.GetString() ?? "");

    public override void Write(Utf8JsonWriter writer, TimePoint value, JsonSerializerOptions options)
    {
        if (value.Unit == TimeUnit.Number)
        {
            writer.WriteNumberValue(value.Key);
        }
        else
        {
            writer.WriteStringValue(value.AsPeriodOf(0).ToString());
        }
    }
}
