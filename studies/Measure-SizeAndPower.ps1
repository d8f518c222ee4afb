<#
.SYNOPSIS
Measures the size and power of subsampling, the portmanteau test and the bootstrap on the same series,
and prints the table of docs/choosing-a-test.md.

.DESCRIPTION
It takes about 65 minutes on two cores. Each family of designs has a checkpoint, so a stopped run resumes and a finished one prints at once.
Every cell goes to size-and-power.csv in the output folder.
#>
[CmdletBinding()]
param(
    [int] $Replications = 2000,
    [long] $Seed = 902177,
    [string] $OutputFolder = (Join-Path $PSScriptRoot '../artifacts/size-and-power')
)

$ErrorActionPreference = 'Stop'
Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1')
$null = New-Item -ItemType Directory -Force -Path $OutputFolder

[hashtable] $memory = @{ D = 0.1, 0.4; Lambda = 0; LambdaExponent = (1 / 3), (1 / 6) }
[hashtable] $paper = $memory + @{ Correlation = 0.5, 1 }
[hashtable] $corners = @{ D = 0.1, 0.4; Lambda = 0; LambdaExponent = 1 / 3 }
[hashtable] $usual = @{ BandwidthRule = 'Spread' }
[hashtable] $trending = $usual + @{ Length = 59; Drift = 1; D = 0.4; LambdaExponent = 1 / 3 }

[Collections.Specialized.OrderedDictionary] $families = [ordered]@{}
foreach ($rule in 'Power', 'Spread') {
    foreach ($r in 0.5, 1) {
        [hashtable] $trueModels = $memory + @{ Correlation = $r; Model = 'Linear', 'Exponential'; BandwidthRule = $rule }
        $families["Size: the paper's designs, r $r, $rule rule"] = $trueModels, ($trueModels + @{ ErrorAR = 0; ErrorMA = 0.8 })
    }
}
$families['Size: r -1'] = $corners + $usual + @{ Correlation = -1 }
$families['Size: r 1, AR 0.8'] = $corners + $usual + @{ Correlation = 1; ErrorAR = 0.8 }
foreach ($length in 30, 50, 100, 200) {
    $families["Size: N $length, r 0.5 and 1"] = $paper + $usual + @{ Length = $length }
}
$families['Size: N 59, drift 1, AR 0.5 and 0.8'] = $trending + @{ ErrorAR = 0.5, 0.8; Model = 'Linear', 'Quadratic' }
$families['Size: N 59, drift 1, AR 0.5 and 0.8, r 1'] = $trending + @{ ErrorAR = 0.5, 0.8; Model = 'Linear', 'Quadratic'; Correlation = 1 }
$families['Size: quadratic, N 100 and 500'] = $corners + $usual + @{ Model = 'Quadratic'; Length = 100, 500 }
$families['Size: a + b*tanh(x/c), N 100'] = $usual + @{ Length = 100; D = 0.1; Formula = 'a + b*tanh(x/c)'; Start = @{ a = 0; b = 5; c = 8 } }
foreach ($innovation in 'StudentT', 'Garch', 'Break') {
    $families["Size: $innovation innovations, N 200 and 500"] = $corners + $usual + @{ Innovation = $innovation; Length = 200, 500 }
}
$families['Size: r 0.5 and 0.8 at lags 1 and 2, N 200'] = $corners + $usual + @{ Length = 200; Correlation = 0.5, 0.8; CorrelationLag = 1, 2 }
$families['Size: AR 0.95, N 100, r 0.5 and 1'] = $corners + $usual + @{ Length = 100; ErrorAR = 0.95; Correlation = 0.5, 1 }
foreach ($departure in 'Local', 'Square', 'TruncatedSquare', 'Bump', 'Absolute') {
    $families["Power: line, $departure, Power rule"] = $paper + @{ Departure = $departure }
}
foreach ($departure in 'Square', 'TruncatedSquare', 'Bump', 'Absolute') {
    $families["Power: exponential, $departure, Power rule"] = $paper + @{ Model = 'Exponential'; Departure = $departure }
}
$families['Power: Absolute, r -1 and 0.9, d 0 and 0.25, N 300, Power rule'] = @{
    Model = 'Linear', 'Exponential'; Departure = 'Absolute'; Correlation = -1, 0.9; D = 0, 0.25; Length = 300
}
$families['Power: line, Local and Square'] = $usual + @{ D = 0.1, 0.4; LambdaExponent = 1 / 6; Departure = 'Local', 'Square' }
$families['Power: line, Absolute, N 59, AR 0.8'] = $corners + $usual + @{ Length = 59; ErrorAR = 0.8; Departure = 'Absolute' }
foreach ($departure in 'TruncatedSquare', 'Bump', 'Absolute') {
    $families["Power: both models, $departure, Spread rule"] = $paper + $usual + @{ Model = 'Linear', 'Exponential'; Departure = $departure }
}

[hashtable] $settings = @{
    Test = 'Snu', 'Mhm', 'Portmanteau'; Method = 'Subsampling', 'Bootstrap'; Draws = 199; Replications = $Replications; Seed = $Seed
}
[int] $number = 0
[object[]] $cells = foreach ($name in $families.Keys) {
    foreach ($design in @($families[$name])) {
        [string] $checkpoint = Join-Path $OutputFolder "$((++$number)).json"
        Invoke-MonteCarlo @design @settings -CheckpointPath $checkpoint |
            Select-Object @{ Name = 'Family'; Expression = { $name } }, *
    }
}
$cells | Export-Csv -LiteralPath (Join-Path $OutputFolder 'size-and-power.csv')

function Format-Range([object[]] $Cells) {
    [double[]] $rates = $Cells.RejectionRate | Sort-Object
    ($rates[0], $rates[-1] | ForEach-Object { $_.ToString('0.000', [cultureinfo]::InvariantCulture) } | Select-Object -Unique) -join '–'
}

'| Family | Designs | SNU subsampling | MHM subsampling | P test | SNU bootstrap | MHM bootstrap |'
'| --- | --- | --- | --- | --- | --- | --- |'
foreach ($name in $families.Keys) {
    [hashtable] $byTest = $cells.Where({ $_.Family -eq $name }) | Group-Object { "$($_.Test) $($_.Method)" } -AsHashTable -AsString
    [string[]] $ranges = 'Snu Subsampling', 'Mhm Subsampling', 'Portmanteau ChiSquared', 'Snu Bootstrap', 'Mhm Bootstrap' | ForEach-Object { Format-Range $byTest[$_] }
    "| $name | $($byTest['Snu Bootstrap'].Count) | $($ranges -join ' | ') |"
}
