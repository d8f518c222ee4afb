<#
.SYNOPSIS
Measures the size and power of every test of form on the same series, and prints the rows of docs/choosing-a-test.md.

.DESCRIPTION
It takes about an hour on two cores. Each family of designs has a checkpoint, so a stopped run resumes and a finished one prints at once.
-Family is a regular expression that picks rows.
Every cell goes to size-and-power.csv in the output folder.
#>
[CmdletBinding()]
param(
    [int] $Replications = 2000,
    [long] $Seed = 829351,
    [string] $Family = '',
    [string] $OutputFolder = (Join-Path $PSScriptRoot '../artifacts/size-and-power')
)

$ErrorActionPreference = 'Stop'
Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1')
$OutputFolder = (New-Item -ItemType Directory -Force -Path $OutputFolder).FullName

[hashtable] $memory = @{ D = 0.1, 0.4; Lambda = 0; LambdaExponent = (1 / 3), (1 / 6) }
[hashtable] $corners = @{ D = 0.1, 0.4; Lambda = 0; LambdaExponent = 1 / 3 }
[hashtable] $both = @{ Correlation = 0.5, 1 }
[hashtable[]] $terms = @{ ControlCount = 1, 3 }, @{ StationaryControlCount = 1, 3 }, @{ Trend = 'Linear' }, @{ Seasonal = $true }
function Get-TermDesign([hashtable] $Design) {
    $terms + @{ BreakAt = $Design.Length / 2 } | ForEach-Object { $_ + $Design + @{ D = 0.2; ErrorAR = 0.25, 0.7 } }
}

[Collections.Specialized.OrderedDictionary] $families = [ordered]@{}
[Collections.Specialized.OrderedDictionary] $errors = [ordered]@{ AR = @{}; MA = @{ ErrorAR = 0; ErrorMA = 0.8 } }
[hashtable] $twoModels = @{ Model = 'Linear', 'Exponential' }
foreach ($kind in $errors.Keys) {
    foreach ($r in 0.5, 1) { $families["Size: The paper's, $kind errors, r $r"] = $memory + $twoModels + $errors[$kind] + @{ Correlation = $r } }
    $families["Size: Long memory 0.4, $kind errors, r 0.8"] = $twoModels + $errors[$kind] + @{ D = 0.4; Lambda = 0; Correlation = 0.8 }
}
$families['Size: r -1'] = $corners + @{ Correlation = -1 }
$families['Size: r 1, AR 0.8'] = $corners + @{ Correlation = 1; ErrorAR = 0.8 }
$families['Size: Short series'] = $memory + $both + @{ Length = 30, 50, 100, 200 }
$families['Size: Short trending series'] = $both + @{
    Length = 59; Drift = 1; D = 0.4; LambdaExponent = 1 / 3; ErrorAR = 0.5, 0.8; Model = 'Linear', 'Quadratic'
}
$families['Size: A quadratic'] = $corners + @{ Model = 'Quadratic'; Length = 100, 500 }
$families['Size: A formula'] = @{ Length = 100; D = 0.1; Formula = 'a + b*tanh(x/c)'; Start = @{ a = 0; b = 5; c = 8 } }
[hashtable] $shocks = $corners + @{ Length = 200, 500 }
$families['Size: Heavy tails'] = $shocks + @{ Innovation = 'StudentT' }
$families['Size: GARCH'] = $shocks + @{ Innovation = 'Garch' }
$families['Size: A break in variance'] = $shocks + @{ Innovation = 'Break' }
$families['Size: Delayed endogeneity'] = $corners + @{ Length = 200; Correlation = 0.5, 0.8; CorrelationLag = 1, 2 }
$families['Size: Very persistent errors'] = $corners + $both + @{ Length = 100; ErrorAR = 0.95 }
foreach ($length in 60, 200) {
    $families["Size: Further terms, N $length"] = Get-TermDesign @{ Length = $length }
    $families["Power: Absolute, further terms, N $length"] = Get-TermDesign @{ Length = $length; Departure = 'Absolute' }
}
$families['Power: Absolute, N 59, AR 0.8'] = $corners + @{ Length = 59; ErrorAR = 0.8; Departure = 'Absolute' }
foreach ($departure in 'Absolute', 'TruncatedSquare', 'Bump', 'Square') {
    $families["Power: $departure"] = $corners + $both + $twoModels + @{ Departure = $departure }
}
$families['Power: Local'] = $corners + $both + @{ Departure = 'Local' }
[string[]] $names = $families.Keys | Where-Object { $_ -match $Family }

[hashtable] $settings = @{
    Test = 'Adaptive', 'Snu', 'Mhm', 'Portmanteau'; Method = 'Bootstrap', 'Subsampling'; BandwidthRule = 'Spread'
    Draws = 199; Replications = $Replications; Seed = $Seed
}
[Collections.Specialized.OrderedDictionary] $checkpoints = [ordered]@{}
[object[]] $cells = foreach ($name in $names) {
    [int] $number = 0
    foreach ($design in @($families[$name])) {
        [string] $checkpoint = Join-Path $OutputFolder "$($name -replace '\W+', '-')-$((++$number)).json"
        $checkpoints[$checkpoint] = $name
        Invoke-MonteCarlo @design @settings -CheckpointPath $checkpoint | Select-Object @{ Name = 'Family'; Expression = { $name } }, *
    }
}
$cells | Export-Csv -LiteralPath (Join-Path $OutputFolder 'size-and-power.csv')

# Wagner and Hong's test is no part of the module. It runs on the same series, which it reads from the checkpoints.
$cells += dotnet run --project (Join-Path $PSScriptRoot 'CointegrationPS.Studies') --configuration Release -- rival @($checkpoints.Keys) |
    ConvertFrom-Csv -Delimiter "`t" -Header Checkpoint, RejectionRate |
    ForEach-Object { [pscustomobject]@{ Family = $checkpoints[$_.Checkpoint]; Test = 'Lm'; Method = 'ChiSquared'; RejectionRate = [double] $_.RejectionRate } }

# A size is shown by its range, and a power by its mean.
function Format-Cell([string] $Family, [double[]] $Rates) {
    if (-not $Rates) { return '' }
    [psobject] $summary = $Rates | Measure-Object -Minimum -Maximum -Average
    [double[]] $shown = $Family -like 'Size*' ? $summary.Minimum, $summary.Maximum : $summary.Average
    $shown.ForEach({ $_.ToString($Family -like 'Size*' ? '0.000' : '0.00', [cultureinfo]::InvariantCulture) }) | Select-Object -Unique | Join-String -Separator '–'
}

[string[]] $columns = 'Adaptive Bootstrap', 'Snu Bootstrap', 'Mhm Bootstrap', 'Snu Subsampling', 'Mhm Subsampling', 'Portmanteau ChiSquared', 'Lm ChiSquared'
'| Family | Designs | Adaptive | SNU bootstrap | MHM bootstrap | SNU subsampling | MHM subsampling | P test | LM test |'
'| --- | --- | --- | --- | --- | --- | --- | --- | --- |'
foreach ($name in $names | Sort-Object { $_ -like 'Power*' } -Stable) {
    [hashtable] $byTest = $cells.Where({ $_.Family -eq $name }) | Group-Object { "$($_.Test) $($_.Method)" } -AsHashTable -AsString
    "| $name | $($byTest[$columns[0]].Count) | $($columns.ForEach({ Format-Cell $name $byTest[$_].RejectionRate }) -join ' | ') |"
}
