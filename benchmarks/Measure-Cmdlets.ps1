<#
.SYNOPSIS
Times whole cmdlets, warm, beside the dense NumPy baseline and statsmodels, and prints the ratios and peak memory.

.DESCRIPTION
The comparison needs a Python with NumPy, SciPy and statsmodels (on Debian: python3-statsmodels and libopenblas0-pthread).
Without one, the module's own times are still printed.
#>
$ErrorActionPreference = 'Stop'
$WarningPreference = $ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1')

# The best of at least three runs, as the baseline takes, after the runtime has had two seconds to optimise.
function Measure-Best([scriptblock] $Job) {
    [Diagnostics.Stopwatch] $watch = [Diagnostics.Stopwatch]::StartNew()
    [double[]] $seconds = for ([int] $run = 0; $run -lt 3 -or $watch.Elapsed.TotalSeconds -lt 2; $run++) { (Measure-Command $Job).TotalSeconds }
    ($seconds | Measure-Object -Minimum).Minimum
}

function Get-Series([int] $Length) {
    [object[]] $rows = New-SlmSeries $Length -D 0.1 -Seed 1
    @{ X = [double[]] $rows.X; Y = [double[]] $rows.Y }
}

function Write-Row([string] $Job, [double] $Seconds, [double] $Baseline = 0, [string] $Against = '') {
    '{0,-52} {1,10:N3} ms' -f $Job, (1000 * $Seconds) + ($Baseline -gt 0 ? '  {0,8:N0}x {1} ({2:N0} ms)' -f ($Baseline / $Seconds), $Against, (1000 * $Baseline) : '')
}

"AVX-512 is $([Runtime.Intrinsics.Vector512]::IsHardwareAccelerated ? 'in use' : 'absent or switched off')."
$env:PYTHONDONTWRITEBYTECODE = '1'
[string] $python = & (Join-Path $PSScriptRoot 'Find-Python.ps1')
[hashtable] $numpy = $python ? (& $python (Join-Path $PSScriptRoot 'baseline.py') | ConvertFrom-Json -AsHashtable) : @{}
[double] $kernelReg = $python ? (& $python -W ignore (Join-Path $PSScriptRoot 'kernelreg.py')) : 0
if (-not $python) { 'No Python with statsmodels was found, so there are no ratios.' }

[hashtable] $short, [hashtable] $medium, [hashtable] $long, [hashtable] $daily, [hashtable] $minutes = 500, 2000, 5000, 10000, 100000 | ForEach-Object { Get-Series $_ }
Write-Row 'Monte Carlo replication, N 500, SNU, 4 block sizes' ((Measure-Best { Invoke-MonteCarlo -D 0.1 -BlockFactor 0.5, 1, 2, 4 -Replications 2000 }) / 2000) $numpy.replication NumPy
Write-Row 'SNU test, N 5,000, b 282, refit' (Measure-Best { Test-SnuSpecification @long -BlockSize 282 -BandwidthRule Power }) $numpy.subsampling NumPy
[double] $lcv = Measure-Best { Get-LcvBandwidth @medium }
Write-Row 'LCV search, N 2,000' $lcv $numpy.bandwidth NumPy
Write-Row 'LCV search, N 2,000' $lcv $kernelReg statsmodels
Write-Row 'Bootstrap, N 500, 399 draws' (Measure-Best { Test-SnuSpecification @short -Method Bootstrap -Draws 399 })

[Collections.Specialized.OrderedDictionary] $scaling = [ordered]@{
    'Subsampling'          = { param([hashtable] $Data) Test-SnuSpecification @Data -Method Subsampling -BandwidthRule Power }
    'LCV search'           = { param([hashtable] $Data) Get-LcvBandwidth @Data }
    'Bootstrap, 999 draws' = { param([hashtable] $Data) Test-SnuSpecification @Data -Method Bootstrap }
}
foreach ($name in $scaling.Keys) {
    [double] $small = Measure-Best { & $scaling[$name] $daily }
    [double] $large = Measure-Best { & $scaling[$name] $minutes }
    Write-Row "$name, N 10,000" $small
    (Write-Row "$name, N 100,000" $large) + ('  {0,8:N1}x the time' -f ($large / $small))
}

[object[]] $observations = New-SlmSeries 100000 -D 0.1 -Seed 1
[object[]] $objects = $observations | Select-Object X, Y
Write-Row 'SNU subsampling, N 100,000, arrays' (Measure-Best { Test-SnuSpecification @minutes -Method Subsampling })
Write-Row 'SNU subsampling, N 100,000, piped observations' (Measure-Best { $observations | Test-SnuSpecification -Method Subsampling })
Write-Row 'SNU subsampling, N 100,000, piped custom objects' (Measure-Best { $objects | Test-SnuSpecification -Method Subsampling })

Write-Row 'SNU test, N 5,000, exponential refit' (Measure-Best { Test-SnuSpecification @long -Method Subsampling -BandwidthRule Power -Model Exponential })
Write-Row 'SNU test, N 5,000, nonlinear formula refit' (Measure-Best { Test-SnuSpecification @long -Method Subsampling -BandwidthRule Power -Formula 'a + b*tanh(x/c)' -Start @{ a = 0; b = 1000; c = 1000 } })
Write-Row 'Script block, N 5,000, b 282' (Measure-Best { Invoke-Subsampling @long -BlockSize 282 -ScriptBlock { param([double[]] $x, [double[]] $u) $u[0] } })

[string] $file = [IO.Path]::GetTempFileName()
New-SlmSeries 1000000 -Seed 1 | Select-Object Time, X, Y | Export-Csv -LiteralPath $file
Write-Row 'Import of a million rows' (Measure-Best { Import-CointegrationData $file })

# Stata's format 114: a header, then each variable's type, name, sort order, format and labels, then 100 rows of floats.
[byte[]] $names = [Text.Encoding]::ASCII.GetBytes(-join (1..30000).ForEach({ "v$_".PadRight(33, "`0") }))
[byte[]] $values = [byte[]]::new(12000000)
[Buffer]::BlockCopy([float[]] (New-SlmSeries 1000000 -Seed 1).X * 3, 0, $values, 0, $values.Length)
[IO.File]::WriteAllBytes($file, [byte[]] (114, 2, 1, 0, 48, 117, 100) + [byte[]]::new(102) + [byte[]] (, 254) * 30000 + $names + [byte[]]::new(165 * 30000 + 7))
[IO.File]::AppendAllBytes($file, $values)
Write-Row 'Import of two of 30,000 Stata variables' (Measure-Best { Import-CointegrationData $file -XColumn v1 -YColumn v2 -WarningAction Ignore })
Remove-Item -LiteralPath $file
'Peak memory of this PowerShell: {0:N0} MB' -f ((Get-Process -Id $PID).PeakWorkingSet64 / 1MB)
dotnet (Join-Path $PSScriptRoot 'CointegrationPS.Benchmarks/bin/Release/net10.0/CointegrationPS.Benchmarks.dll') million
