using System.Text.RegularExpressions;
using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Studies;

/// <summary>
/// Runs and prints the rows of a study. A finished row is kept in artifacts/studies, so a stopped study resumes; delete
/// that folder after changing a method.
/// </summary>
internal sealed class Runner(string study, int replications, long seed, string labelPattern)
{
    public const int Draws = 199;
    public const double Alpha = 0.05;

    private readonly string _checkpoint = Path.Combine(
        Directory.CreateDirectory("artifacts/studies").FullName,
        $"{study}-{replications}-{seed}.tsv"
    );

    /// <summary>
    /// A trial gets a stream for its series and a seed for its draws. A column's figure is its mean, or if its name
    /// starts with "median" its median; NaN counts for neither.
    /// </summary>
    public void Row(string label, string[] columns, Func<RandomStream, long, double[]> trial)
    {
        if (!Regex.IsMatch(label, labelPattern))
        {
            return;
        }

        string? line = File.Exists(_checkpoint)
            ? File.ReadLines(_checkpoint).FirstOrDefault(kept => kept.Split('\t')[0] == label)
            : null;
        if (line is null)
        {
            double[][] outcomes = new double[replications][];
            Parallel.For(0, replications, r => outcomes[r] = trial(Stream(r), (long)(Stream(-r - 1).NextBits() >> 12)));
            line = string.Join(
                '\t',
                columns.Select((name, c) => Figure(name, outcomes.Select(row => row[c]))).Prepend(label)
            );
            File.AppendAllLines(_checkpoint, [line]);
        }

        Console.WriteLine(line);
    }

    public static double Count(bool happened) => happened ? 1 : 0;

    private static string Figure(string name, IEnumerable<double> outcomes)
    {
        double[] defined = [.. outcomes.Where(double.IsFinite)];
        return defined.Length == 0 ? ""
            : name.StartsWith("median", StringComparison.Ordinal) ? $"{name} {defined.Median():0.#}"
            : $"{name} {defined.Mean():0.000}";
    }

    private RandomStream Stream(int number) => new(seed, StreamPurpose.Series, number);
}
