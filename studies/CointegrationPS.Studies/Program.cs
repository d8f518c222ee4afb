using System.Globalization;
using CointegrationPS.Studies;
using CointegrationPS.Studies.RealData;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is ["rival", .. string[] checkpoints])
{
    Array.ForEach(checkpoints, WagnerHong.PrintRates);
    return 0;
}

RealSeries real = new(Environment.GetEnvironmentVariable("COINTEGRATION_DATA") ?? "../shared/data");

Dictionary<string, Action<Runner>[]> studies = new()
{
    ["verdict"] = [FormStudy.Run, RelationStudy.Run],
    ["monitor"] = [MonitorStudy.Run, BreakStudy.Run],
    ["real"] =
    [
        runner => new RealStudy(runner, real).Run(),
        runner => new RealRelationStudy(runner, real).Run(),
        runner => new RegimeStudy(runner, real).Run(),
        runner => new RealMonitorStudy(runner, real).Run(),
    ],
    ["use"] = [runner => new UseStudy(runner, real).Run(), runner => DynamicsStudy.Run(runner, real)],
    ["many"] = [runner => new ManyStudy(runner, real).Run(), runner => new FactorStudy(runner, real).Run()],
    ["shape"] = [runner => new ShapeStudy(runner, real).Run()],
    ["assert"] = [runner => AssertionStudy.Run(runner, real)],
    ["casebook"] = [runner => new RealStudy(runner, real).PrintCasebook()],
};
if (args is not [string name, ..] || !studies.TryGetValue(name, out Action<Runner>[]? parts))
{
    Console.Error.WriteLine(
        $"Usage: {string.Join('|', studies.Keys)} [REPLICATIONS [SEED [LABEL-PATTERN]]], or rival CHECKPOINT..."
    );
    return 2;
}

Runner chosen = new(
    name,
    int.Parse(args.ElementAtOrDefault(1) ?? "2000", CultureInfo.InvariantCulture),
    long.Parse(args.ElementAtOrDefault(2) ?? "740213", CultureInfo.InvariantCulture),
    args.ElementAtOrDefault(3) ?? ""
);
Array.ForEach(parts, part => part(chosen));
return 0;
