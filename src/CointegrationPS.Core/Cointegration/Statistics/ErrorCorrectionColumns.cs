using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Cointegration.Statistics;

/// <summary>
/// The weighted columns of a series' error-correction regressions. They start with a constant and the earlier steps of
/// the deviation. A row is a step, beside the levels from which it starts. For one thread.
/// </summary>
internal sealed class ErrorCorrectionColumns
{
    private readonly NoCointegrationWorld _world;
    private readonly double[][] _design;
    private readonly double[][] _stepsOfModel;
    private readonly double[][] _stepsOfRegressors;
    private readonly double[] _deviation;
    private readonly double[] _stepsOfDeviation;
    private readonly double[] _stepsOfY;
    private readonly int[] _randomControls;
    private readonly List<(double[] Values, int Lag)> _sources = [];
    private readonly ColumnProducts _products;

    /// <summary>Null if the dates explain nothing but a constant, which is a column anyway.</summary>
    private readonly LeastSquares? _byDates;

    public ErrorCorrectionColumns(NoCointegrationWorld world)
    {
        (Sample sample, DesignColumns model) = (world.Fit.Sample, world.Columns);
        int rows = sample.Length - 1;
        _world = world;
        _design = Array.ConvertAll(model.All, column => new double[column.Length]);
        _stepsOfModel = Array.ConvertAll(model.Random, _ => new double[rows]);
        _stepsOfRegressors = Array.ConvertAll(world.Drifts, _ => new double[rows]);
        (_deviation, _stepsOfDeviation, _stepsOfY) = (new double[rows], new double[rows], new double[rows]);
        _randomControls =
        [
            .. Enumerable.Range(0, sample.Controls.Length).Where(j => !sample.Controls[j].IsDeterministic),
        ];
        _byDates = model.FixedSteps.Length > 1 ? LeastSquares.Of([.. model.FixedSteps], rows) : null;

        Add([model.FixedSteps[0]]);
        AddPast([_stepsOfDeviation], world.Lags.Longest);
        PastOfRegressors = AddPast(_stepsOfRegressors, world.Lags.Joint);
        StepsOfModel = Add(_stepsOfModel);
        LevelsOfModel = Add(Array.ConvertAll(model.Random, column => _design[column]));
        Deviation = Add([_deviation, _stepsOfDeviation, _stepsOfY]).Start.Value;
        _products = new ColumnProducts(Count);
    }

    public int Count => _sources.Count;

    public Range PastOfRegressors { get; }

    public Range StepsOfModel { get; }

    public Range LevelsOfModel { get; }

    public int Deviation { get; }

    public int StepOfDeviation => Deviation + 1;

    public int StepOfY => Deviation + 2;

    public void Load(FittedSeries series, PartialMoments moments)
    {
        FillLevels(series);
        FillSteps(series);
        _products.Restart();
        for (int first = _world.Lags.Longest; first < _deviation.Length; first += ColumnProducts.Stretch)
        {
            int rows = Math.Min(ColumnProducts.Stretch, _deviation.Length - first);
            for (int column = 0; column < Count; column++)
            {
                (double[] values, int lag) = _sources[column];
                Vectors.Multiply(
                    _products.Column(column).Slice(1, rows),
                    values.AsSpan(first - lag),
                    _world.Weights.AsSpan(first)
                );
            }

            _products.Add(rows);
        }

        moments.Load((later, earlier) => _products[later, earlier]);
    }

    private Range Add(double[][] columns)
    {
        _sources.AddRange(columns.Select(values => (values, 0)));
        return (Count - columns.Length)..Count;
    }

    private Range AddPast(double[][] columns, int lags)
    {
        _sources.AddRange(Enumerable.Range(1, lags).SelectMany(lag => columns.Select(values => (values, lag))));
        return (Count - (lags * columns.Length))..Count;
    }

    /// <summary>Sums of squares keep their digits only for columns near zero, so each starts from there.</summary>
    private void FillLevels(FittedSeries series)
    {
        _world.Fit.FillDesign(column => _design[column], series.Regressors, 0, series.X.Length);
        foreach (int column in _world.Columns.Random)
        {
            Vectors.AddScaled(_design[column].AsSpan(1), -_design[column][0], _world.Columns.FixedSteps[0]);
            _design[column][0] = 0;
        }

        series.Residuals.AsSpan(..^1).CopyTo(_deviation);
    }

    private void FillSteps(FittedSeries series)
    {
        void Steps(double[] levels, double[] steps)
        {
            Vectors.Differences(levels, steps);
            _byDates?.Solve(steps);
        }

        Steps(series.Residuals, _stepsOfDeviation);
        Steps(series.DrawnResponse ?? _world.Fit.Sample.Y, _stepsOfY);
        for (int i = 0; i < _stepsOfRegressors.Length; i++)
        {
            Steps(i == 0 ? series.X : series.Regressors.Controls[_randomControls[i - 1]], _stepsOfRegressors[i]);
        }

        for (int j = 0; j < _stepsOfModel.Length; j++)
        {
            Steps(_design[_world.Columns.Random[j]], _stepsOfModel[j]);
            if (series.DrawnResponse is not null)
            {
                Vectors.AddScaled(_stepsOfY, _world.ShortRun[j], _stepsOfModel[j]);
            }
        }
    }
}
