$root = Convert-Path (Join-Path $PSScriptRoot '../..')
$manifest = Join-Path $root 'module/CointegrationPS.psd1'
$macrodata = Join-Path $root 'examples/data/statsmodels-macrodata.csv'
$pwsh = Join-Path $root 'tools/Invoke-PowerShell.ps1'
$pwshCommand = & (Join-Path $root 'tools/Get-PowerShellCommand.ps1')
Import-Module $manifest
$WarningPreference = 'SilentlyContinue'

# Views follow the console's width, and tests must not.
$env:COLUMNS = 60

$x = 1, 3, 2, 5, 4, 7, 9, 8, 12, 10, 11, 15
$y = 2, 3, 5, 4, 6, 9, 8, 11, 12, 14, 13, 15

function Assert-Refused([string] $Id, [scriptblock] $Action, [string] $Mention = '') {
    $failure = try { $null = & $Action; $null } catch { $_ }
    $failure.FullyQualifiedErrorId | Should -BeLike "$Id,*" -Because "$failure"
    $failure.Exception.Message | Should -Match ([regex]::Escape($Mention))
}

function Assert-Close([object] $Expected, [object] $Actual, [double] $Tolerance) {
    $Expected, $Actual | ForEach-Object { $_ | Should -Not -BeNullOrEmpty -Because 'a number is needed' }
    [math]::Abs([double] $Expected - [double] $Actual) | Should -BeLessOrEqual $Tolerance -Because "$Actual should be near $Expected"
}

# A file that may not be in this repository. Call it inside It, which it skips where the folder is absent.
function Get-SharedFile([string] $Name) {
    if ($Name -notmatch '^(cases|official|panels|paper|pools|real|released)\b') { throw "$Name is no third party's file. Copy it to tests/data." }
    $path = Join-Path ($env:COINTEGRATION_DATA ?? "$root/../shared/data") $Name
    if (-not (Test-Path -LiteralPath $path)) { Set-ItResult -Skipped -Because "the third-party file $Name is not present" }
    Convert-Path $path
}

# PowerShell starts jobs and local sessions through its own pwsh, which in the tool package is for x64 Linux and Windows.
function Skip-UnlessJobsWork {
    if ($pwshCommand -like '*pwsh.dll' -and [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier -notin 'linux-x64', 'win-x64') {
        Set-ItResult -Skipped -Because 'this PowerShell cannot start jobs on this platform'
    }
}

# Only for what Wine itself lacks: the test still runs on Windows.
function Skip-UnderWine([string] $Because) {
    $library = [Runtime.InteropServices.NativeLibrary]
    if ($IsWindows -and $library::TryGetExport($library::Load('ntdll'), 'wine_get_version', [ref] [IntPtr]::Zero)) {
        Set-ItResult -Skipped -Because $Because
    }
}

function Invoke-InCulture([cultureinfo] $Culture, [scriptblock] $Action) {
    $original = [cultureinfo]::CurrentCulture
    [cultureinfo]::CurrentCulture = $Culture
    try { & $Action } finally { [cultureinfo]::CurrentCulture = $original }
}

function Invoke-NewProcess([string] $Script) {
    $file = Join-Path $TestDrive "$([guid]::NewGuid()).ps1"
    Set-Content -LiteralPath $file "`$ErrorActionPreference = 'Stop'; `$WarningPreference = 'SilentlyContinue'; $Script"
    & $pwsh -File $file
}

function Write-File([string[]] $Lines, [string] $Name = "$([guid]::NewGuid()).csv") {
    (New-Item (Join-Path $TestDrive $Name) -Value "$($Lines -join "`n")`n" -Force).FullName
}

# Two files of one dated series each, as a price feed would deliver them.
function Write-PricePair([string] $Folder, [string] $Departure = 'None') {
    $series = New-SlmSeries -Length 300 -Departure $Departure -Seed 1
    foreach ($column in 'X', 'Y') {
        $path = Join-Path $Folder "$column-$Departure.csv"
        @('Date,Price') + $series.ForEach({ "$(([datetime] '2020-01-01').AddDays($_.Time).ToString('yyyy-MM-dd')),$($_.$column)" }) | Set-Content -LiteralPath $path
        $path
    }
}

# An invented input that a release once got wrong.
function Get-FaultFile([string] $Name) { Convert-Path (Join-Path $root "tests/data/faults/$Name") }

function Import-FaultFile([string] $Name) { Import-CointegrationData (Get-FaultFile $Name) -XColumn X -YColumn Y @args }

function Get-BrokenLink([string] $Folder) {
    foreach ($page in @(Get-ChildItem $Folder -Filter *.md) + (Get-ChildItem (Join-Path $Folder 'docs'), (Join-Path $Folder 'studies/README.md') -Recurse -Filter *.md)) {
        foreach ($link in [regex]::Matches((Get-Content $page -Raw), '\]\((?!http)([^)#]*)#?([^)]*)\)')) {
            $file, $heading = $link.Groups[1, 2].Value
            $target = $file ? (Join-Path $page.DirectoryName $file) : $page.FullName
            $isThere = (Test-Path $target) -and (-not $heading -or $heading -in ((Get-Content $target) -match '^#+ ' -replace '^#+ |[^\w -]' -replace ' ', '-'))
            if (-not $isThere) { "$($page.Name): $link" }
        }
    }
}
